namespace EquityWorkflows.Domain;

/// <summary>All that is known of one plan, and all of it is here. Lookups are in Plan.Queries.cs.</summary>
/// <param name="File">The text of the plan file that <paramref name="Terms"/> were read from.</param>
/// <param name="Pools">What is not yet granted of each part: a first grant, or the reserve.</param>
public sealed partial record Plan(string Id, PlanTerms Terms, string File, ImmutableList<Pool> Pools)
{
    // From the draft to the vote

    /// <summary>The day on which it was started here.</summary>
    internal DateOnly CreatedOn { get; init; }

    /// <summary>The entry that first showed the plan to be older than its record. All that was typed before it describes the draft.</summary>
    internal long? BackdatedBy { get; init; }

    /// <summary>The day on which it was really typed in, even as part of a history. Null for a plan of an earlier release.</summary>
    internal DateOnly? WatchedFrom { get; init; }

    /// <summary>What the plan file says, and whatever an operator has added.</summary>
    public PlanTraits Traits
    {
        get => field.With(Terms);
        init;
    } = new();

    public Draft? Draft { get; init; }

    public DateOnly? ApprovedOn { get; init; }

    public DateOnly? ConditionsMetOn { get; init; }

    /// <summary>When the vote, or the meeting of the conditions after it, was entered. Nothing could be done here about a grant before then.</summary>
    internal DateOnly? StartRecordedOn { get; init; }

    public ImmutableList<Amendment> Amendments { get; init; } = [];

    /// <summary>The board's, oldest first. <see cref="Terms"/> has them applied.</summary>
    public ImmutableList<PeerChange> PeerChanges { get; init; } = [];

    /// <summary>The day of the amendment that last changed the plan file's share capital.</summary>
    internal DateOnly? CapitalRestatedOn { get; init; }

    /// <summary>The same for the shares under plans that are run elsewhere.</summary>
    internal DateOnly? OtherSharesRestatedOn { get; init; }

    /// <summary>Each has a <see cref="Holding"/> for each person, and that has a <see cref="Lot"/> for each tranche.</summary>
    public ImmutableList<Grant> Grants { get; init; } = [];

    /// <summary>The hash of the company's own template of the grant agreement, for each instrument that has one.</summary>
    internal ImmutableDictionary<Instrument, string> AgreementTemplates { get; init; } = [];

    public ImmutableList<PaymentsRecorded> Payments { get; init; } = [];

    public ImmutableList<RefundsRecorded> Refunds { get; init; } = [];

    /// <summary>By financial year.</summary>
    public ImmutableSortedDictionary<int, Assessment> Assessments { get; init; } = ImmutableSortedDictionary<int, Assessment>.Empty;

    /// <summary>Each in the shares, and at the price, that the facts give for its day.</summary>
    public ImmutableList<Released> Releases { get; init; } = [];

    internal ImmutableList<DividendsPaidOut> DividendPayouts { get; init; } = [];

    public ImmutableList<Repurchase> Repurchases { get; init; } = [];

    /// <summary>The day of the shareholders' meeting that is called for each repurchase.</summary>
    internal ImmutableDictionary<string, DateOnly> Meetings { get; init; } = [];

    /// <summary>The days by which the company asks holders to pay, by grant and tranche.</summary>
    internal ImmutableDictionary<(string Grant, string Tranche), DateOnly> PaymentDays { get; init; } = [];

    // Distributions

    /// <summary>What each ex-date so far did to the plan, whether or not its board has met.</summary>
    public ImmutableSortedDictionary<DateOnly, AdjustmentFigures> Distributions { get; init; } = ImmutableSortedDictionary<DateOnly, AdjustmentFigures>.Empty;

    /// <summary>The approved adjustments, by ex-date.</summary>
    public ImmutableSortedDictionary<DateOnly, AdjustmentFigures> Adjustments { get; init; } = ImmutableSortedDictionary<DateOnly, AdjustmentFigures>.Empty;

    // Leavers

    public ImmutableList<Treated> Treated { get; init; } = [];

    /// <summary>The ids of the departures on which the committee has yet to choose.</summary>
    public ImmutableList<string> AwaitingCommittee { get; init; } = [];

    /// <summary>What it can choose among for each of them, by the terms of the day of leaving. They stay here if the plan ends first.</summary>
    public ImmutableDictionary<string, IReadOnlyList<Treatment>> OpenToCommittee { get; init; } = [];

    /// <summary>By departure.</summary>
    internal ImmutableDictionary<string, Treated> CommitteeChoices { get; init; } = [];

    /// <summary>Leavers who still have time to take what the board had approved.</summary>
    internal ImmutableList<Grace> Graces { get; init; } = [];

    /// <summary>Those whose personal rating no longer counts, and since when.</summary>
    public ImmutableDictionary<string, DateOnly> Unrated { get; init; } = [];

    // The expense

    /// <summary>By grant.</summary>
    public ImmutableDictionary<string, ValuationRecorded> Valuations { get; init; } = [];

    public ImmutableList<EstimateRecorded> Estimates { get; init; } = [];

    public ImmutableList<AddedValueRecorded> AddedValues { get; init; } = [];

    // The end

    /// <summary>Those on which the board has yet to decide whether the plan goes on.</summary>
    public ImmutableList<Incident> OpenIncidents { get; init; } = [];

    public PlanEnd? End { get; init; }
}
