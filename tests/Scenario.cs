using System.Globalization;

namespace EquityWorkflows;

/// <summary>Runs one company on the pure rules: no storage, no host, and a day that the test sets.</summary>
internal sealed class Scenario
{
    public const string Operator = "secretary@example.com",
        Chair = "chair@example.com",
        Director = "director@example.com";

    public Scenario(string day = "2021-01-04")
    {
        Today = Day(day);
        Do(new CreateCompany("示例公司", "林秘书"));
        Do(new SetMember(Chair, "王董事长", [Role.Approver]));
        Do(new SetMember(Director, "李董事", [Role.Approver]));
        Do(new SetApprovers([new([Chair, Director])]));
    }

    public CompanyRecord Record { get; private set; } = CompanyRecord.Empty("acme");

    public Company Company => Record.Company;

    /// <summary>The only plan.</summary>
    public Plan Plan => Company.Plans.Values.Single();

    public DateOnly Today { get; private set; }

    public List<Notice> Mail { get; } = [];

    public static DateOnly Day(string iso) => DateOnly.Parse(iso, CultureInfo.InvariantCulture);

    public static History Story(string example) => HistoryFile.Read(Repository.File("examples", example, "story.yaml"));

    /// <summary>An example's story, through the end of a day or whole.</summary>
    public static Scenario Of(string example, string? through = null)
    {
        var steps = Story(example).Steps;
        return new Scenario(steps[0].On.Iso()).Play(steps.Where(s => through is null || s.On <= Day(through)));
    }

    public Scenario Play(IEnumerable<HistoryStep> steps)
    {
        foreach (var step in steps)
        {
            try
            {
                On(step.On).Approve(step.Do);
            }
            catch (RefusedException refusal)
            {
                throw new InvalidOperationException($"{step.On.Iso()} {step.Do.GetType().Name}: {refusal.Message}", refusal);
            }
        }

        return this;
    }

    public Scenario On(string day) => On(Day(day));

    /// <summary>Moves to a day, records what fell due and sends that day's digests.</summary>
    /// <param name="digests">False where nothing would have woken the reminders.</param>
    public Scenario On(DateOnly day, bool digests = true)
    {
        Today = day;
        Keep(Decider.CatchUp(Record, ContextOf(Context.System), digests));
        return this;
    }

    public Decision Do(Command command, string actor = Operator) => Keep(Decider.Decide(Record, command, ContextOf(actor)));

    /// <summary>Gives a command, and has everyone approve what it asks.</summary>
    public Scenario Approve(Command command)
    {
        foreach (var request in Do(command).Entries.Select(e => e.Event).OfType<ApprovalRequested>())
        {
            while (Company.Approval(request.Approval).WaitingOn() is [var approver, ..])
            {
                Do(new CastVote(request.Approval, request.Fingerprint, true), approver);
            }
        }

        return this;
    }

    private Context ContextOf(string actor) => new($"c{Record.Version}", actor, ChinaTime.StartOf(Today).AddHours(10), PlanFile.Read);

    private Decision Keep(Decision decision)
    {
        Record = decision.After;
        Mail.AddRange(decision.Notices);
        return decision;
    }
}
