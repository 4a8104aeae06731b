namespace EquityWorkflows.Domain;

/// <summary>All that is known of one company, and all of it is here. Each event gives a new one. Lookups are in Company.Queries.cs.</summary>
public sealed partial record Company(string Id)
{
    // The company and its staff

    public string Name { get; init; } = "";

    public Language Language { get; init; }

    public ImmutableSortedDictionary<string, Member> Members { get; init; } = Sorted.Of<Member>();

    public ImmutableSortedDictionary<ApprovalStep, ApprovalPolicy> Approvers { get; init; } = ImmutableSortedDictionary<ApprovalStep, ApprovalPolicy>.Empty;

    public ImmutableSortedDictionary<string, Plan> Plans { get; init; } = Sorted.Of<Plan>();

    public Listing? Listing { get; init; }

    public Safeguards Safeguards { get; init; } = new();

    public ImmutableSortedDictionary<string, WaitingChange> WaitingChanges { get; init; } = Sorted.Of<WaitingChange>();

    /// <summary>Whether a member is a participant, or related to one, where an operator has said so.</summary>
    internal ImmutableDictionary<(string Member, string Person), bool> MembersIdentified { get; init; } = [];

    /// <summary>By member: those whom they were, or were related to, on lists that have been replaced.</summary>
    internal ImmutableDictionary<string, ImmutableHashSet<EarlierAddress>> OnceListedAs { get; init; } = [];

    /// <summary>By member: the addresses that they had as a member before.</summary>
    internal ImmutableDictionary<string, ImmutableHashSet<string>> MovedFrom { get; init; } = [];

    /// <summary>While set, nobody has access and nothing falls due.</summary>
    public DateOnly? ClosedOn { get; init; }

    /// <summary>By plan. The one under "" serves every plan that has none of its own.</summary>
    public ImmutableSortedDictionary<string, PaymentAccount> PaymentAccounts { get; init; } = Sorted.Of<PaymentAccount>();

    /// <summary>For the lists whose columns the company has chosen.</summary>
    internal ImmutableDictionary<ListKind, IReadOnlyList<ListColumn>> ListColumns { get; init; } = [];

    public LeadTimes LeadTimes { get; init; } = new();

    public ImmutableList<Formality> SwitchedOff { get; init; } = [];

    // Facts that hold for every plan

    public MarketCalendar Calendar { get; init; } = MarketCalendar.Shipped;

    /// <summary>By kind and period.</summary>
    public ImmutableSortedDictionary<string, Report> Reports { get; init; } = Sorted.Of<Report>();

    public ImmutableSortedDictionary<string, MaterialEvent> MaterialEvents { get; init; } = Sorted.Of<MaterialEvent>();

    public ImmutableSortedDictionary<DateOnly, long> ShareCapital { get; init; } = ImmutableSortedDictionary<DateOnly, long>.Empty;

    /// <summary>Dividends, bonus issues and the like, by ex-date.</summary>
    public ImmutableSortedDictionary<DateOnly, KnownAction> Actions { get; init; } = ImmutableSortedDictionary<DateOnly, KnownAction>.Empty;

    public ImmutableDictionary<ResultKey, decimal> Results { get; init; } = [];

    /// <summary>The share's closing price, by day.</summary>
    public ImmutableSortedDictionary<DateOnly, decimal> Closes { get; init; } = ImmutableSortedDictionary<DateOnly, decimal>.Empty;

    public ImmutableList<Incident> Incidents { get; init; } = [];

    // Participants

    /// <summary>Everyone who was ever on a roster, as last described. The line's shares mean nothing here.</summary>
    public ImmutableDictionary<string, RosterLine> People { get; init; } = [];

    /// <summary>For those whose post, unit or officer's mark has changed, oldest first.</summary>
    internal ImmutableDictionary<string, ImmutableList<FormerPost>> FormerPosts { get; init; } = [];

    /// <summary>By the id that turned out to be someone's second.</summary>
    internal ImmutableDictionary<string, Merge> Merges { get; init; } = [];

    /// <summary>Addresses that no operator has confirmed for a person. Whatever brings one onto their record, it opens nothing.</summary>
    internal ImmutableDictionary<(string Person, string? Address), AddressChange> UnconfirmedAddresses { get; init; } = [];

    /// <summary>For those whose record has had other addresses, oldest first. A reversal takes its own out.</summary>
    internal ImmutableDictionary<string, ImmutableList<EarlierAddress>> EarlierAddresses { get; init; } = [];

    /// <summary>By address: those whose awards it once opened. Whoever has it keeps their interest in those people's plans.</summary>
    internal ImmutableDictionary<string, ImmutableHashSet<string>> OnceOpened { get; init; } = [];

    /// <summary>By id: the last entry that edited the person's address.</summary>
    internal ImmutableDictionary<string, long> AddressEdits { get; init; } = [];

    /// <summary>The names that edits have replaced. An older plan's roster still has them.</summary>
    internal ImmutableHashSet<(string Person, string Name)> FormerNames { get; init; } = [];

    /// <summary>The name that an id had before a merge gave it the other record's.</summary>
    internal ImmutableDictionary<string, string> NamesBeforeMerging { get; init; } = [];

    /// <summary>By entry: the edits that gave an address after a death, and whether the death was on record when each was typed.</summary>
    internal ImmutableDictionary<long, bool> HeirEdits { get; init; } = [];

    /// <summary>The names that rosters have changed, for as long as a new list could show that the id was mistyped.</summary>
    internal ImmutableList<Renaming> Renamings { get; init; } = [];

    public ImmutableSortedDictionary<string, KnownDeparture> Departures { get; init; } = Sorted.Of<KnownDeparture>();

    /// <summary>The last sale of shares by each officer, or by their spouse, parent or child.</summary>
    public ImmutableDictionary<string, DateOnly> LastSales { get; init; } = [];

    // Approvals, and where later facts disagree with them

    public ImmutableSortedDictionary<string, Approval> Approvals { get; init; } = Sorted.Of<Approval>();

    public ImmutableList<FiledDocument> Documents { get; init; } = [];

    internal ImmutableList<Mismatch> Mismatches { get; init; } = [];

    /// <summary>By approval, and by the key of each line.</summary>
    internal ImmutableDictionary<(string Approval, string Line), DifferenceDecision> DecidedDifferences { get; init; } = [];

    /// <summary>The results that settlements have put in place of approved ones, the last for each person.</summary>
    internal ImmutableDictionary<(string Approval, string Person), SettledResult> SettledResults { get; init; } = [];

    /// <summary>
    /// The key of the corrected result that was last settled for each person. The next settlement retires it, so that it can be raised again.
    /// </summary>
    internal ImmutableDictionary<(string Approval, string Person), string> SettledLines { get; init; } = [];

    // Books and tax

    internal ImmutableDictionary<BookAccount, AccountTitle> AccountTitles { get; init; } = [];

    /// <summary>The periods for which the books are closed, with the expense and the journal as they stood.</summary>
    internal ImmutableList<PeriodClosed> Closings { get; init; } = [];

    internal ImmutableSortedDictionary<int, TaxRules> TaxRulesFrom { get; init; } = ImmutableSortedDictionary<int, TaxRules>.Empty;

    internal ImmutableDictionary<Released, TaxFiling> TaxFilings { get; init; } = [];

    /// <summary>The tax that the latest amended return gave, with the entry of that return.</summary>
    internal ImmutableDictionary<(long Release, string Person), (FiledTax Line, long Entry)> AmendedTax { get; init; } = [];

    // Tasks and reminders

    public ImmutableSortedDictionary<string, Duty> Duties { get; init; } = Sorted.Of<Duty>();

    /// <summary>With the day on which each was done.</summary>
    internal ImmutableDictionary<string, DateOnly> DutiesDone { get; init; } = [];

    public DateOnly? LastDigestOn { get; init; }

    /// <summary>By address.</summary>
    internal ImmutableDictionary<string, Heard> Heard { get; init; } = [];

    /// <summary>The day of the first digest that kept <see cref="Heard"/>, which is when a company of an earlier release came to this one.</summary>
    internal DateOnly? HeardSince { get; init; }

    /// <summary>By obligation.</summary>
    internal ImmutableDictionary<string, Postponement> Postponed { get; init; } = [];

    /// <summary>The addresses from which a reminder has come back.</summary>
    internal ImmutableHashSet<string> Bounced { get; init; } = [];

    // How far the replay has come

    /// <summary>The day that this state is of. Every ex-date through it has taken effect.</summary>
    public DateOnly Day { get; internal init; }

    /// <summary>The time of the moment that is being applied, or was last.</summary>
    internal TimePoint Reached { get; init; }

    /// <summary>The entries that have no effect, because what they rest on is not there on their day.</summary>
    internal ImmutableHashSet<long> EntriesWithoutBasis { get; init; } = [];

    /// <summary>The fingerprint of each history, so that none is entered twice.</summary>
    internal ImmutableHashSet<string> HistoriesEntered { get; init; } = [];
}
