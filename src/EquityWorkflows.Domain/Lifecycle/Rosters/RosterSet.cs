using System.Text.Json.Serialization;

namespace EquityWorkflows.Domain;

[Named("激励对象名单已录入", "Roster set")]
public sealed record RosterSet(string Plan, string Part, IReadOnlyList<RosterLine> People) : LedgerEvent, IPlanEvent
{
    /// <summary>What an operator should check about who is who.</summary>
    public Text? Doubts { get; init; }

    [JsonInclude]
    internal IReadOnlyList<GivenAddress>? YieldsTo { get; init; }

    /// <summary>The ids of the lines that were said to be someone on record, whose name stands.</summary>
    [JsonInclude]
    internal IReadOnlyList<string>? KeepTheirNames { get; init; }

    /// <summary>
    /// An id that only this part knows, and that this list gives to another name, is a newcomer's. Their line takes nothing from the other person,
    /// least of all an address. Null in earlier releases' entries.
    /// </summary>
    [JsonInclude]
    internal bool? NamesTellApart { get; init; }

    internal override PartOfDay? When => PartOfDay.Step;

    internal void RequireWithinLimits(Company company)
    {
        var after = Listed(company, long.MaxValue);
        var (listed, available) = (People.Sum(p => p.Shares), Available(after.Plan(Plan)));
        Refuse.If(listed > available, RosterRefusals.ExceedsPart(listed, available, CountUnit.Of(after.Plan(Plan).Terms, Part)));
        CompanyLimits.RequirePeopleWithin(after, after.Plan(Plan));
    }

    internal override IEnumerable<Moment> Moments(Company known, Entry entry) =>
        [Rosters.MomentOf(known, Plan, Part, entry, company => Apply(company, entry)), Moment.Step(entry.On, entry, company => AsTyped(company, entry))];

    // Someone who was only on the list being replaced loses their access with it.
    internal override Company Apply(Company company, Entry entry)
    {
        var (dropped, before) = (Rosters.OnlyOn(company, Plan, Part), company.Plan(Plan));
        var replaced = dropped.ToList();
        dropped.ExceptWith(People.Select(line => line.Id));

        // A corrected list is no change of post.
        var newcomers = new ListedPeople(this, company).Newcomers.ToList();
        var after = LeaversOnRosters.PassIdsOn(Listed(company, entry.Number), newcomers);
        after = after with { People = after.People.RemoveRange(dropped), FormerPosts = after.FormerPosts.RemoveRange(replaced) };
        after = before.End is null ? LeaversOnRosters.Apply(after, Plan, Part, entry) : after.With(before);
        var doubts = Doubts
            ?? Text.InShort(newcomers.Select(line => PeopleWords.NameChanged(line.Id, company.Person(line.Id).Name, line.Name)))
            ?? Identities.DoubtsNotYetRaised(company, after.People.Values, People);
        return after.WithTask(doubts is { } about ? new Duty(DutyKind.CheckPeople, Plan, entry, about) : null);
    }

    // Until a draft or a vote is on record, the list may yet turn out to be the draft's, and so from before a consolidation.
    private long Available(Plan plan)
    {
        var drafted = plan.Distributions.Values.SelectMany(d => d.Pools).FirstOrDefault(change => change.Part == Part)?.SharesBefore ?? 0;
        return Math.Max(plan.Pool(Part).Shares, plan is { Draft: null, ApprovedOn: null } ? drafted : 0);
    }

    private Company Listed(Company company, long entry)
    {
        var stamp = new Stamp(company.Reached.Day, entry);
        company = MistypedIds.TakeBack(company, this, stamp);
        var listed = new ListedPeople(this, company);
        company = company.With(Plan, p => p.With(p.Pool(Part) with { Roster = listed.Lines, LeaversStruckOff = [], SharesBeforeLeaving = [], Unrated = [] }));
        return MistypedIds.Describe(company, this, [.. listed.Lines.Select(listed.Completed)], stamp);
    }

    /// <summary>
    /// A list can turn out to be older than its entry. It still corrects the names and addresses that were typed before it, and the posts that
    /// were edited while the plan was being typed in.
    /// </summary>
    private Company AsTyped(Company company, Entry entry)
    {
        var stamp = new Stamp(entry.On, entry.Number);
        company = MistypedIds.TakeBack(company, this, stamp);
        var (plan, listed) = (company.Plan(Plan), new ListedPeople(this, company));
        bool CorrectsAnEdit(string id) =>
            Part != ReserveTerms.Id
            && entry.Number < plan.BackdatedBy
            && company.FormerPosts.GetValueOrDefault(id)?[^1] is { } edit
            && edit.ReplacedBy < entry.Number
            && edit.ReplacedOn >= plan.CreatedOn;
        RosterLine Corrected(RosterLine known, RosterLine line) =>
            listed.IsNewcomer(line) || CorrectsAnEdit(line.Id)
                ? line with
                {
                    Shares = known.Shares,
                }
                : known with
                {
                    Name = line.Name,
                    Email = line.Email,
                    HiredOn = line.HiredOn,
                    Position = known.Position ?? line.Position,
                    Unit = known.Unit ?? line.Unit,
                };
        List<RosterLine> changed =
        [
            .. from line in listed.Lines
            let known = company.People.GetValueOrDefault(line.Id)
            where known is not null
            let corrected = Corrected(known, listed.Completed(line))
            where corrected != known
            select corrected,
        ];
        return changed.Count == 0 ? company : MistypedIds.Describe(company, this, changed, stamp);
    }
}
