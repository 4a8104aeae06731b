namespace EquityWorkflows.Domain;

public enum Board
{
    [Named("主板", "Main board")]
    Main,

    [Named("创业板", "ChiNext")]
    Chinext,

    [Named("科创板", "STAR Market")]
    Star,

    [Named("北交所", "Beijing Stock Exchange")]
    Beijing,
}

/// <summary>
/// Everything in which one plan differs from another. Ratios are fractions (30% is 0.3) and money is yuan.
/// The ledger stores these records as JSON, so a new member is nullable and none is ever renamed.
/// </summary>
public sealed record PlanTerms
{
    public required string Name { get; init; }

    public required Board Board { get; init; }

    /// <summary>On the day the draft was announced. Without it the limits on size cannot be tested.</summary>
    public long? ShareCapital { get; init; }

    public decimal Par { get; init; } = 1;

    /// <summary>The cap on all live plans, as a fraction of share capital, where the plan states its own.</summary>
    public decimal? Cap { get; init; }

    /// <summary>Shares under live plans that this product does not run.</summary>
    public long OtherLiveShares { get; init; }

    public required int LifeMonths { get; init; }

    public BlackoutRule Blackouts { get; init; } = BlackoutRule.Default;

    public GrantWindowTerms GrantWindow { get; init; } = new();

    /// <summary>One for each instrument that a first grant or the reserve uses.</summary>
    public required IReadOnlyList<InstrumentTerms> Instruments { get; init; }

    public required IReadOnlyList<GrantTerms> Grants { get; init; }

    public ReserveTerms? Reserve { get; init; }

    public RatingTerms Ratings { get; init; } = new();

    public Rounding Rounding { get; init; } = new();

    /// <summary>Tranche windows count from the day after their anchor.</summary>
    public bool WindowsShifted { get; init; }

    public RepurchaseTerms Repurchase { get; init; } = new();

    public EligibilityTerms Eligibility { get; init; } = new();

    /// <summary>A reason that is not listed goes to the committee.</summary>
    public IReadOnlyList<LeaverRule> Leavers { get; init; } = [];

    /// <summary>A kind that is not listed takes <see cref="IncidentRule.Default"/>.</summary>
    public IReadOnlyList<IncidentRule> Incidents { get; init; } = [];

    public bool BoardMayCancelTranches { get; init; }

    public bool? StateControlled { get; init; }

    /// <summary>The classes of shares, such as A and H, whose own meetings must each approve the plan.</summary>
    public IReadOnlyList<string>? ClassMeetings { get; init; }

    /// <summary>The filing's clause for terms that carry none themselves, by the term's path in the plan file.</summary>
    public IReadOnlyDictionary<string, string> Clauses { get; init; } = ImmutableDictionary<string, string>.Empty;

    public InstrumentTerms For(Instrument instrument) => Instruments.First(i => i.Instrument == instrument);

    /// <summary>Every gate with the year that it assesses: the grant conditions, and then the tranches.</summary>
    public IEnumerable<(Gate Gate, int Year)> Gates() =>
        [
            .. Grants.Select(g => g.Conditions).Append(Reserve?.Conditions).OfType<GrantConditions>().Select(c => (c.Gate, c.Year)),
            .. Schedules().SelectMany(s => s.Tranches).Where(t => t.Gate is not null).Select(t => (t.Gate!, t.Year)),
        ];

    public GrantConditions? ConditionsOf(string part) => part == ReserveTerms.Id ? Reserve?.Conditions : Grants.FirstOrDefault(g => g.Id == part)?.Conditions;

    internal IEnumerable<Schedule> Schedules() => Grants.SelectMany(g => g.Schedules).Concat(Reserve?.Schedules ?? []);

    /// <summary>Of its first grants, and of a reserve that may be granted as it.</summary>
    internal List<TrancheTerms> TranchesOf(Instrument instrument) =>
        [
            .. Grants
                .Where(grant => grant.Instrument == instrument)
                .SelectMany(grant => grant.Schedules)
                .Concat(Reserve?.Instruments.Contains(instrument) == true ? Reserve.Schedules : [])
                .SelectMany(schedule => schedule.Tranches),
        ];

    internal bool Uses(Instrument instrument) => Instruments.Any(i => i.Instrument == instrument);

    public long TotalShares() => Grants.Sum(g => g.Shares) + (Reserve?.Shares ?? 0);

    /// <summary>The product itself asks for <c>grant-window</c>, <c>blackouts</c>, <c>reserve</c>, <c>adjustments</c>, <c>repurchase</c>, <c>no-sale</c> and <c>before-approval</c>.</summary>
    public string? Clause(string term) => Clauses.GetValueOrDefault(term);

    /// <summary>The term's own clause, or else that of the nearest section around it.</summary>
    internal string? ClauseOf(string path) => Clause(path) ?? (path.LastIndexOf('.') is > 0 and var dot ? ClauseOf(path[..dot]) : null);

    internal string? ClauseOf(InstrumentTerms instrument, string key) => ClauseOf($"instruments.{instrument.Instrument.Code()}.{key}");
}

/// <param name="SkipsBlackouts">Blackout days do not count towards the deadline.</param>
/// <param name="AfterConditions">The count starts when the plan's grant conditions are met, not at the meeting.</param>
/// <param name="OfficerSaleMonths">An officer who sold shares is granted no sooner than this after the last sale; 0 where the plan is silent.</param>
public sealed record GrantWindowTerms(int Days = 60, bool SkipsBlackouts = true, bool AfterConditions = false, int OfficerSaleMonths = 0);

/// <param name="ExcludesMajorHolders">5% holders, controllers and their close family may not take part.</param>
/// <param name="AboveOnePercent">Ids of people whom a special resolution allows more than 1% of share capital.</param>
public sealed record EligibilityTerms(bool ExcludesMajorHolders = true, IReadOnlyList<string>? AboveOnePercent = null);
