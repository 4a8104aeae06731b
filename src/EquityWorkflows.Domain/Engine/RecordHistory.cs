namespace EquityWorkflows.Domain;

/// <summary>A command, and the day on which it would have been given.</summary>
public sealed record HistoryStep(DateOnly On, Command Do);

/// <summary>
/// Brings in a plan that is already under way. The steps are replayed in the order of their days, all or none, and send no mail.
/// A proposal counts as passed on its day, and every difference from a published figure is reported at once.
/// </summary>
/// <param name="AcceptLapses">Deadlines that the steps do not show as met were really missed.</param>
[Named("录入计划的历史", "Enter a plan's history")]
public sealed record RecordHistory(IReadOnlyList<HistoryStep> Steps, bool AcceptLapses = false) : Command
{
    internal void Play(Transaction transaction, DateOnly today)
    {
        var (first, fingerprint) = (transaction.Record.Entries.Count, Json.Fingerprint(Steps));
        if (transaction.Record.Company.HistoriesEntered.Contains(fingerprint))
        {
            return;
        }

        Refuse.If(Steps.Count == 0, HistoryRefusals.EmptyHistory);
        transaction.Silent = true;
        var before = transaction.Record.Company;
        var differences = PlaySteps(transaction, first, today);
        transaction.Settle(today);
        Refuse.IfAny(differences.Concat(Lapses(transaction.Record, first)));
        var breaches = before.Plans.IsEmpty ? null : CompanyLimits.NewBreaches(before, transaction.Record.Company);
        transaction.Add(new HistoryRecorded(fingerprint, first + 1) { Breaches = breaches }, transaction.Actor, today);
        transaction.Silent = false;
    }

    internal override IEnumerable<LedgerEvent> Decide(Company company, Context context) => [];

    private static void Run(Transaction transaction, Command command, DateOnly day, DateOnly today)
    {
        Refuse.If(day > today, HistoryRefusals.FutureDate);
        Refuse.If(
            command is RecordHistory or CastVote or CreateCompany or ReverseEntry or AppointOperator or CloseCompany or SetSafeguards or DecideChange,
            HistoryRefusals.NotHistory
        );
        transaction.Run(command, day);
    }

    /// <summary>Gives every difference from a published figure. Any other refusal stops the history at once.</summary>
    private List<Problem> PlaySteps(Transaction transaction, int first, DateOnly today)
    {
        var problems = new List<Problem>();
        foreach (var (index, step) in Steps.Index().OrderBy(s => s.Item.On))
        {
            var command = step.Do is Proposal { Resolution: null } proposal ? proposal with { Resolution = new(step.On, "—") } : step.Do;
            if (transaction.Try(() => Run(transaction, command, step.On, today)) is not { } refusal)
            {
                continue;
            }

            problems.AddRange(refusal.Problems.Select(problem => AtStep(problem, index + 1, step)));
            if (!GoesOnAsPublished(transaction, command, step.On, refusal))
            {
                throw new RefusedException([.. problems, .. Lapses(transaction.Record, first)]);
            }
        }

        return problems;
    }

    private static Problem AtStep(Problem problem, int number, HistoryStep step)
    {
        var place = HistoryWords.Step(number, step.On, Names.Of(step.Do.GetType()));
        return problem with { Place = problem.Place is { } inner ? place + Text.Plain(" ") + inner : place, Field = $"steps.{number}" };
    }

    /// <summary>To find the later differences too, it goes on as if this one had been allowed to stand.</summary>
    private static bool GoesOnAsPublished(Transaction transaction, Command command, DateOnly day, RefusedException refusal) =>
        refusal.Problems.All(problem => problem.Code == ApprovalRefusals.DiffersFromPublishedCode)
        && command is Proposal { Published: { } published } stated
        && transaction.Try(() => transaction.Run(stated with { Published = published with { Reason = "—" } }, day)) is null;

    private IEnumerable<Problem> Lapses(CompanyRecord record, int first)
    {
        var entries = AcceptLapses ? [] : record.Standing().Where(entry => entry.Number > first);
        return entries.Select(entry => StepLeftOut(record.Company, entry)).OfType<Text>().Select(HistoryRefusals.LapseInHistory);
    }

    /// <summary>Options and type 2 stock often go unused, but a missed grant or an unreleased type 1 tranche is far more likely a step left out.</summary>
    private static Text? StepLeftOut(Company company, Entry entry)
    {
        if (entry.Event is GrantWindowMissed missed)
        {
            return HistoryWords.GrantNotShown(missed.On.AddDays(-1));
        }

        if (entry.Event is not TrancheClosed closed)
        {
            return null;
        }

        var plan = company.Plan(closed.Plan);
        var grant = plan.Grant(closed.Grant);
        var name = plan.NameOf(grant, grant.Tranche(closed.Tranche));
        var forfeited = grant.Holdings.SelectMany(holding => holding.Movements).Where(movement => movement.Stamp.Entry == entry.Number);
        return forfeited.Any(movement => movement.From == Bucket.Locked || movement.To == Bucket.Repurchasing)
            ? HistoryWords.TrancheNotShown(name, closed.On.AddDays(-1))
            : null;
    }
}
