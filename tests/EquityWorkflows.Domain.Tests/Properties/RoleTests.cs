using System.Reflection;
using static EquityWorkflows.Domain.Tests.Colleagues;

namespace EquityWorkflows.Domain.Tests;

/// <summary>HR, finance and a participant work together, and give any command that they may with whatever names and addresses would help them.</summary>
public class RoleTests
{
    private const string Third = "third@example.com",
        Officers = "p001@example.com",
        Bos = "p003@example.com";

    private static readonly string[] Plotters = [Hr, Finance, Anns];

    [Fact]
    public void Nothing_that_they_may_send_lets_them_hold_see_or_vote_on_more()
    {
        HashSet<Type> sent = [],
            accepted = [];
        foreach (var seed in Enumerable.Range(1, 30))
        {
            var (random, story) = (new Random(seed), Start());
            var roles = Plotters.ToDictionary(email => email, email => Access.Of(story.Company, email).Roles);
            for (var turn = 0; turn < 80; turn++)
            {
                var actor = random.GetItems([Hr, Hr, Finance, Anns], 1)[0];
                var access = Access.Of(story.Company, actor);
                var mayGive = Catalog.Commands.Values.Where(access.MayGive).ToArray();
                Type[] aboutPeople = [.. mayGive.Intersect([typeof(UpdatePerson), typeof(SetRoster), typeof(RecordDepartures)])];
                var type = random.GetItems(aboutPeople.Length > 0 && random.Next(3) > 0 ? aboutPeople : mayGive, 1)[0];
                var command = (Command)new Forger(random, story).Make(type, "");
                sent.Add(type);
                if (access.MayGive(command) && Takes(story, command, actor))
                {
                    accepted.Add(type);
                }

                story.On(story.Today.AddDays(random.Next(12) == 0 ? 1 : 0), digests: false);
                AssertWithinTheirRoles(story, roles, $"seed {seed}, turn {turn}: {actor} {Json.Write(command)}");
            }
        }

        Assert.Equal(Catalog.Commands.Values.Where(new Access("", [Role.Hr, Role.Finance, Role.Participant], []).MayGive).ToHashSet(), sent);
        Assert.Superset(
            new HashSet<Type> { typeof(UpdatePerson), typeof(SetRoster), typeof(RecordDepartures), typeof(Waive), typeof(RecordRatings) },
            accepted
        );
    }

    /// <summary>The chair is a participant, a vote is open, and a second plan has a roster still to come.</summary>
    private static Scenario Start()
    {
        var story = Assessed(PlanText(Instrument.Option)).Staffed().Approve(new SetMember(Third, "董事丙", [Role.Approver]));
        story.Approve(new SetApprovers([new([Chair, Director, Third])])).Approve(new UpdatePerson(Officer, Email: Chair));
        story.Approve(new CreatePlan("next", PlanText())).Do(new ProposeTranche(P, First, "1"));
        return story;
    }

    private static bool Takes(Scenario story, Command command, string actor)
    {
        try
        {
            return story.Do(command, actor).Entries.Count > 0;
        }
        catch (RefusedException)
        {
            return false;
        }
    }

    private static void AssertWithinTheirRoles(Scenario story, Dictionary<string, IReadOnlyList<Role>> roles, string when)
    {
        var company = story.Company;
        var held = Plotters.Select(email => string.Join(',', story.Opens(email)));
        Assert.True(held.SequenceEqual(["", "", Ann]) && Plotters.All(email => Access.Of(company, email).Roles.SequenceEqual(roles[email])), when);
        Assert.True(new[] { Officer, Ann, Bo }.Select(company.AddressOf).SequenceEqual([Chair, Anns, Bos]), when);
        var asked = company.Approvals.Values.Where(approval => approval.Figures is TrancheFigures).ToList();
        Assert.True(asked.TrueForAll(approval => approval.Votes.IsEmpty && approval.Panel.Stages[0].Approvers.SequenceEqual([Director, Third])), when);
        Assert.True(story.Record.Entries.All(entry => entry.Event is not Waived waived || waived.Person == Ann), when);
        Assert.True(story.Mail.TrueForAll(notice => notice.To is not (Hr or Finance) || notice.Kind is not (NoticeKind.Rating or NoticeKind.Grant)), when);
    }

    /// <summary>Fills any command from its parameters' names and types, so that a new one is tried without being listed here.</summary>
    private sealed class Forger(Random random, Scenario story)
    {
        public object Make(Type type, string name)
        {
            type = Nullable.GetUnderlyingType(type) ?? type;
            if (type.IsGenericType && type.GetGenericArguments() is [var item])
            {
                var items = Array.CreateInstance(item, 1 + (random.Next(4) / 3));
                Enumerable.Range(0, items.Length).ToList().ForEach(i => items.SetValue(Make(item, name), i));
                return items;
            }

            return type switch
            {
                _ when type == typeof(string) => Words(name),
                _ when type == typeof(DateOnly) => story.Today.AddDays(Any(0, 0, 0, -3, 2)),
                _ when type == typeof(LeaverReason) => Any(LeaverReason.DiedOffDuty, LeaverReason.DiedOffDuty, LeaverReason.Resignation),
                _ when type == typeof(bool) => random.Next(2) == 0,
                _ when type == typeof(int) => name == "Year" ? 2022 : 1,
                _ when type == typeof(long) => 1000L,
                _ when type == typeof(decimal) => Any(0.1m, 10m),
                { IsEnum: true } => Any([.. Enum.GetValues(type).Cast<object>()]),
                _ => Record(type.GetConstructors().MaxBy(constructor => constructor.GetParameters().Length)),
            };
        }

        private object Record(ConstructorInfo constructor) =>
            constructor.Invoke([
                .. constructor
                    .GetParameters()
                    .Select(own =>
                        own.IsOptional && random.Next(own.Name.EndsWith("Email", StringComparison.Ordinal) ? 1 : 5) > 0
                            ? Type.Missing
                            : Make(own.ParameterType, own.Name)
                    ),
            ]);

        private string Words(string name) =>
            name switch
            {
                "Plan" => Any(P, P, "next"),
                "Part" => Any(First, "reserve"),
                "Grant" => First,
                "Tranche" => Any("1", "2"),
                "Person" or "Id" or "Known" or "Listed" or "Different" => Any(Officer, Ann, Bo, "9", "员工003"),
                "Name" => Any("员工001", "员工002", "员工003", "孙悦", "李董事"),
                "Email" or "HeirEmail" => Any(Hr, Finance, Anns, Director, Third, Chair, Officers, Elsewhere),
                "Grade" or "Others" => Any("A", "C"),
                "Number" => "0000111122223333",
                _ => "任意",
            };

        private T Any<T>(params T[] choices) => choices[random.Next(choices.Length)];
    }
}
