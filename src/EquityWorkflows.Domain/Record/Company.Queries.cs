namespace EquityWorkflows.Domain;

// Lookups only. What a company consists of is in Company.cs.
public sealed partial record Company
{
    public bool Exists => Name.Length > 0;

    public Plan Plan(string id) => Plans.GetValueOrDefault(id) ?? throw Refuse.NotFound(RecordWords.Plan, id);

    public Approval Approval(string id) => Approvals.GetValueOrDefault(id) ?? throw Refuse.NotFound(RecordWords.Approval, id);

    public Document? WorkbookOf(string approval) => Documents.Find(d => d.Document.Approval == approval)?.Document;

    /// <summary>Null where the product's own serves.</summary>
    public Document? AgreementTemplate(Plan plan, Instrument instrument) =>
        plan.AgreementTemplates.TryGetValue(instrument, out var hash) ? Documents.Find(d => d.Document.Hash == hash)?.Document : null;

    internal bool ChangesQuantityOn(DateOnly exDate) => Actions.GetValueOrDefault(exDate)?.Action.ChangesQuantity() == true;

    public PaymentAccount? AccountFor(Plan plan) => PaymentAccounts.GetValueOrDefault(plan.Id) ?? PaymentAccounts.GetValueOrDefault("");

    /// <summary>Null for a main-board company whose stock code is not on record.</summary>
    internal Exchange? ExchangeOf(Plan plan) =>
        plan.Terms.Board switch
        {
            Board.Star => Exchange.Shanghai,
            Board.Chinext => Exchange.Shenzhen,
            Board.Beijing => Exchange.Beijing,
            _ => Listing?.ListedOn(),
        };

    public IEnumerable<Member> MembersIn(Role role) => Members.Values.Where(m => m.Roles.Contains(role));

    public RosterLine Person(string id) => People.GetValueOrDefault(id) ?? throw Refuse.NotFound(RecordWords.Participant, id);

    /// <summary>The address that opens a person's page and gets their mail. While a change waits, it is not the one on their record.</summary>
    public string? AddressOf(string id) => WaitingAddressOf(id) is { } change ? change.Was : People.GetValueOrDefault(id)?.Email;

    public AddressChange? WaitingAddressOf(string id) =>
        !UnconfirmedAddresses.IsEmpty && People.TryGetValue(id, out var person) ? UnconfirmedAddresses.GetValueOrDefault((id, person.Email)) : null;

    /// <summary>One for each person, by id.</summary>
    public IEnumerable<AddressChange> WaitingAddresses() =>
        UnconfirmedAddresses
            .Values.Where(change => WaitingAddressOf(change.Person) == change)
            .OrderBy(change => change.Person, StringComparer.Ordinal)
            .DistinctBy(change => Identity(change.Person));

    /// <summary>Whether a record had a name before an edit or a merge gave it another.</summary>
    internal bool WasNamed(string id, string name) => FormerNames.Contains((id, name)) || NamesBeforeMerging.GetValueOrDefault(id) == name;

    internal bool IsOperator(string email) => Members.GetValueOrDefault(email)?.Roles.Contains(Role.Operator) == true;

    /// <summary>Those who are named to vote on some step.</summary>
    internal IEnumerable<string> NamedApprovers() => Approvers.Values.SelectMany(policy => policy.Stages).SelectMany(stage => stage.Approvers).Distinct();

    /// <summary>Whether an address is a member's, or was before they moved.</summary>
    internal bool IsOrWas(string member, string? address) =>
        address == member || (address is not null && MovedFrom.GetValueOrDefault(member, []).Contains(address));

    /// <summary>A member's name, or else the address.</summary>
    public string NameAt(string email) => Members.GetValueOrDefault(email)?.Name ?? email;

    /// <summary>With the post and unit that they had at the end of a day. Before their first roster, those of that roster.</summary>
    public RosterLine PersonOn(string id, DateOnly day)
    {
        var now = Person(id);
        var then = FormerPosts.GetValueOrDefault(id)?.Find(former => former.ReplacedOn > day)?.Person;
        return then is null ? now : now with { Position = then.Position, Unit = then.Unit ?? now.Unit, Officer = then.Officer };
    }

    /// <summary>A person sees a rating once they are told it, or once the board has decided on it, since their shares then show it.</summary>
    public bool KnowsTheirRating(string person, Plan plan, int year)
    {
        var assessment = plan.Assessment(year);
        var decisions =
            from grant in plan.Grants
            from move in grant.Holdings.Find(person)?.Movements ?? []
            where move.Kind == MovementKind.Cleared || move.Cause == Cause.PersonGate
            let tranche = grant.Tranche(move.Tranche)
            where plan.TermsOf(grant, tranche).Year == year
            select Approvals.GetValueOrDefault(tranche.Approval ?? "")?.Closed?.Entry;
        return assessment.Told.ContainsKey(person) || decisions.Any(entry => entry > assessment.Replaced.GetValueOrDefault(person));
    }

    /// <summary>A year is assessed in the unit that the person was in on its last day.</summary>
    public string? UnitIn(string id, int year) => PersonOn(id, new(year, 12, 31)).Unit;

    /// <summary>A person as a message names them: 员工001 (0001).</summary>
    public Text Who(string id) => Text.Plain(People.TryGetValue(id, out var person) && person.Name != id ? $"{person.Name} ({id})" : id);

    /// <summary>The id under which a person is counted across plans. Approved figures keep the id that they were approved under.</summary>
    public string Identity(string id) => Merges.TryGetValue(id, out var merge) ? Identity(merge.Into) : id;

    /// <summary>The <see cref="Identity"/> of the person whom a departure is about.</summary>
    internal string WhoLeft(string departure) => Identity(Departures[departure].Departure.Person);

    /// <summary>All the ids of one person, starting with this one.</summary>
    /// <param name="mergedBy">Only those that had been merged by this entry.</param>
    internal IEnumerable<string> IdsOf(string id, long? mergedBy = null)
    {
        string Root(string of) => Merges.TryGetValue(of, out var merge) && !(merge.Entry > mergedBy) ? Root(merge.Into) : of;
        var others = Merges.Keys.Where(other => Root(other) == Root(id)).Order(StringComparer.Ordinal);
        return Merges.IsEmpty ? [id] : others.Prepend(Root(id)).Prepend(id).Distinct();
    }

    public IReadOnlyList<Blackout> Blackouts(Plan plan) => plan.Terms.Blackouts.Periods(Reports.Values, MaterialEvents.Values, Calendar);

    internal bool IsInBlackout(Plan plan, DateOnly day) => Blackouts(plan).Any(blackout => blackout.Covers(day));

    /// <summary>The figure last recorded on or before the day.</summary>
    public long? ShareCapitalOn(DateOnly day) => ShareCapital.Where(c => c.Key <= day).Select(c => (long?)c.Value).LastOrDefault();

    public DateOnly? ClosedThrough => Closings.IsEmpty ? null : Closings[^1].Through;

    /// <summary>The company's own, or else the code in the Ministry of Finance's chart of accounts.</summary>
    public AccountTitle TitleOf(BookAccount account) => AccountTitles.GetValueOrDefault(account) ?? AccountTitle.Standard(account);

    public TaxRules TaxRulesIn(int year) => TaxRulesFrom.LastOrDefault(r => r.Key <= year).Value ?? TaxRules.Shipped;

    public TaxFiling? FilingOf(Released release) => TaxFilings.GetValueOrDefault(release);

    /// <summary>Null while the tax is unknown; negative where more was paid than is now due.</summary>
    public decimal? UnpaidOf(TaxLine line)
    {
        if (FilingOf(line.Release) is not { } filing || line.Tax is null || (filing.Deferred && filing.PaidBy(line.Person) is null))
        {
            return line.Tax;
        }

        var awaitsAmendment = filing.Amendment is { } task && Duties.ContainsKey(task);
        return awaitsAmendment ? filing.Unfiled.GetValueOrDefault(line.Person) : 0;
    }

    internal bool HasFiledTax => TaxFilings.Values.Any(filing => filing.FiledOn is not null);

    internal IEnumerable<Approval> ApprovalsAbout(string plan, string subject) => Approvals.Values.Where(a => a.Plan == plan && a.Figures.Subject() == subject);

    /// <summary>Null while nobody has decided.</summary>
    internal DifferenceDecision? DecisionOn(string approval, DifferenceLine line) =>
        DecidedDifferences.TryGetValue((approval, line.Key()), out var decision) ? decision : null;

    internal bool Keeps(Formality formality) => !SwitchedOff.Contains(formality);

    /// <summary>The day on which a task was done; null if it has not been.</summary>
    internal DateOnly? DoneOn(string task) => DutiesDone.TryGetValue(task, out var day) ? day : null;
}
