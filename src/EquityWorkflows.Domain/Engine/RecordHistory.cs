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
        if (transaction.Record.Company.Histories.Contains(fingerprint))
        {
            return;
        }

        Refuse.If(Steps.Count == 0, HistoryRefusals.EmptyHistory);
        transaction.Silent = true;
        var (before, problems) = (transaction.Record.Company, new List<Problem>());
        foreach (var (index, step) in Steps.Index().OrderBy(s => s.Item.On))
        {
            var name = Names.Of(step.Do.GetType());
            var place = HistoryWords.Step(index + 1, step.On, name);
            var command = step.Do is Proposal { Resolution: null } proposal ? proposal with { Resolution = new(step.On, "—") } : step.Do;
            if (transaction.Try(() => Run(transaction, command, step.On, today)) is not { } refusal)
            {
                continue;
            }

            problems.AddRange(
                refusal.Problems.Select(p => p with { Place = p.Place is { } inner ? place + Text.Plain(" ") + inner : place, Field = $"steps.{index + 1}" })
            );

            // To find the later differences too, go on as if this one had been allowed to stand.
            if (
                refusal.Problems.Any(p => p.Code != ApprovalRefusals.DiffersFromPublishedCode)
                || command is not Proposal { Published: { } published } stated
                || transaction.Try(() => transaction.Run(stated with { Published = published with { Reason = "—" } }, step.On)) is not null
            )
            {
                throw new RefusedException([.. problems, .. Lapses(transaction, first)]);
            }
        }

        transaction.Settle(today);
        Refuse.IfAny(problems.Concat(Lapses(transaction, first)));
        var breaches = before.Plans.IsEmpty ? null : CompanyLimits.NewBreaches(before, transaction.Record.Company);
        transaction.Add(new HistoryRecorded(fingerprint, first + 1) { Breaches = breaches }, transaction.Actor, today);
        transaction.Silent = false;
    }

    internal override IEnumerable<LedgerEvent> Decide(Company company, Context context) => [];

    private static void Run(Transaction transaction, Command command, DateOnly day, DateOnly today)
    {
        Refuse.If(day > today, HistoryRefusals.FutureDate);
        Refuse.If(command is RecordHistory or CastVote or CreateCompany or ReverseEntry, HistoryRefusals.NotHistory);
        transaction.Run(command, day);
    }

    // Options and type 2 stock often go unused, but a missed grant or an unreleased type 1 tranche is far more likely a step left out.
    private IEnumerable<Problem> Lapses(Transaction transaction, int first) =>
        transaction
            .Record.Standing()
            .Where(e => e.Number > first && !AcceptLapses)
            .Select(entry =>
                entry.Event switch
                {
                    GrantWindowMissed missed => HistoryWords.GrantNotShown(missed.On.AddDays(-1)),
                    TrancheClosed closed
                        when transaction.Record.Company.Plan(closed.Plan) is var plan
                            && plan.Grant(closed.Grant) is var grant
                            && plan.NameOf(grant, grant.Tranche(closed.Tranche)) is var name
                            && grant.Holdings.Any(h =>
                                h.Movements.Any(m => m.Stamp.Entry == entry.Number && (m.From == Bucket.Locked || m.To == Bucket.Repurchasing))
                            ) => HistoryWords.TrancheNotShown(name, closed.On.AddDays(-1)),
                    _ => (Text?)null,
                }
            )
            .OfType<Text>()
            .Select(text => new Problem("lapse-in-history", text + HistoryWords.AddOrAccept));
}
