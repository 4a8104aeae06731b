namespace EquityWorkflows.Functions;

/// <summary>A row that may state published figures, and why they stand if they differ.</summary>
internal interface IPublishedRow
{
    string? Reason { get; }
}

/// <param name="Shares">As registered; for type 2 stock, as announced.</param>
internal sealed record PastGrant(
    string Part,
    DateOnly On,
    long Shares,
    decimal? Price,
    DateOnly? PaidOn,
    DateOnly? RegisteredOn,
    DateOnly AnnouncedOn,
    string? Reason
) : IPublishedRow;

internal sealed record PastDistribution(DateOnly ExDate, decimal? Dividend, decimal? Bonus, DateOnly? AdjustedOn, decimal? Price, string? Reason)
    : IPublishedRow;

internal sealed record PastDecision(string Person, Treatment Treatment, decimal? Keep, DateOnly On);

/// <param name="Person">Everyone else, if absent.</param>
internal sealed record PastRating(int Year, string? Person, string? Grade, decimal? Score);

internal sealed record PastUnit(int Year, string Unit, string? Grade, decimal? Attainment);

/// <param name="Of">The part and the tranche, as <c>first/1</c>.</param>
internal sealed record PastTranche(string Of, DateOnly On, long? Shares, DateOnly? ReleasedOn, string? Reason) : IPublishedRow;

internal sealed record PastExercise(string Of, string Person, long Shares, DateOnly On);

internal sealed record PastRepurchase(
    DateOnly On,
    long? Shares,
    decimal? Price,
    decimal? Amount,
    decimal? MarketPrice,
    DateOnly? InterestTo,
    DateOnly? ApprovedOn,
    DateOnly? CreditorsOn,
    DateOnly? PaidOn,
    DateOnly? CancelledOn,
    string? Reason
) : IPublishedRow;

/// <summary>The usual past of a plan, as its announcements give it: one grant of each part, each paid for in full. Anything else takes a history file.</summary>
internal sealed record HistoryOutline(
    string Plan,
    DateOnly ApprovedOn,
    IReadOnlyList<PastGrant> Grants,
    Instrument? Instrument,
    PriceBasis? PriceBasis,
    IReadOnlyList<PastDistribution>? Distributions,
    IReadOnlyList<Departure>? Departures,
    IReadOnlyList<PastDecision>? Decisions,
    IReadOnlyList<ResultFigure>? Results,
    IReadOnlyList<PastUnit>? Units,
    IReadOnlyList<PastRating>? Ratings,
    IReadOnlyList<PastTranche>? Tranches,
    IReadOnlyList<PastExercise>? Exercises,
    IReadOnlyList<PastRepurchase>? Repurchases,
    bool AcceptLapses = false,
    IReadOnlyList<ClassVote>? Classes = null
)
{
    public static IEnumerable<Choice> TranchesOf(Plan plan) =>
        plan
            .Pools.SelectMany(pool =>
                plan.SchedulesOf(pool.Id)
                    .SelectMany(schedule =>
                        schedule.Tranches.Select(
                            (_, i) =>
                                new Choice(
                                    $"{pool.Id}/{schedule.TrancheId(i)}",
                                    plan.NameOf(pool.Id)
                                        + new Text(
                                            $"{(schedule.Class is { } zh ? $" {zh} 类" : "")}第 {i + 1} 期",
                                            $", {(schedule.Class is { } en ? $"class {en} " : "")}tranche {i + 1}"
                                        )
                                )
                        )
                    )
            )
            .DistinctBy(c => c.Value);
}
