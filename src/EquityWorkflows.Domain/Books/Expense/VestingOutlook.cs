namespace EquityWorkflows.Domain;

/// <summary>
/// How much of one tranche's undecided shares is expected to vest, as seen on a given day. A year's results and ratings
/// count from that year's last day, however late they are known: they adjust its balance sheet.
/// </summary>
internal sealed class VestingOutlook
{
    private readonly Company company;
    private readonly Plan plan;
    private readonly Grant grant;
    private readonly List<EstimateRecorded> estimates;
    private readonly Dictionary<string, PersonResult> decided = [];
    private readonly Dictionary<string, decimal> byPerson = [];
    private readonly List<string> boundToForfeit;
    private readonly bool hasMarketCondition;
    private readonly DateOnly endedOn;

    /// <summary>With every market condition taken as met, since the fair value already allows for it.</summary>
    private readonly decimal? companyRatio;

    public VestingOutlook(Company company, Plan plan, Grant grant, Tranche tranche)
    {
        var terms = plan.TermsOf(grant, tranche);
        (this.company, this.plan, this.grant, YearEnd) = (company, plan, grant, new(terms.Year, 12, 31));
        OpensOn = plan.VestingWindow(grant, tranche, company.Calendar)?.Opens ?? DateOnly.MaxValue;
        estimates = [.. plan.Estimates.Where(e => e.Grant == grant.Id && (e.Tranche ?? tranche.Id) == tranche.Id).OrderBy(e => e.On)];
        endedOn = ChinaTime.Earlier(tranche.ClosedOn ?? DateOnly.MaxValue, grant.VoidOn ?? DateOnly.MaxValue);
        boundToForfeit = [.. plan.OpenToCommittee.Where(open => open.Value.All(TreatmentKinds.ForfeitsAll)).Select(open => open.Key)];
        hasMarketCondition = terms.Gate?.Measures().Any(measure => measure.IsMarket) == true;
        companyRatio = terms.Gate is null ? 1 : terms.Gate.RatioBeforeTheMarket(terms.Year, company.Results);
        if (tranche.Approval is { } approval && company.Approval(approval).Figures is TrancheFigures figures)
        {
            companyRatio ??= figures.CompanyRatio;
            var results = tranche.Changed.Values.Concat(figures.Lines.Select(line => new PersonResult(line, figures.CompanyRatio)));
            decided = results.DistinctBy(r => r.Line.Person).Where(r => r.Line.Planned > 0).ToDictionary(r => r.Line.Person);
        }
    }

    public DateOnly YearEnd { get; }

    /// <summary>The vesting date: what has passed its gates by then is never reversed.</summary>
    public DateOnly OpensOn { get; }

    /// <summary>The three gates together. A rating counts whether or not its holder has left, or the plan has ended, since.</summary>
    public decimal Passing(string person, DateOnly day)
    {
        if (IsBoundToForfeit(person, day))
        {
            return 0;
        }

        if (day < YearEnd || companyRatio is not { } ratio)
        {
            return Estimate(day)?.Gate ?? 1;
        }

        if (!byPerson.TryGetValue(person, out var passing))
        {
            passing = byPerson[person] = decided.TryGetValue(person, out var result) ? AsDecided(result) : ratio * BelowTheCompany(person);
        }

        return passing;
    }

    /// <summary>Of what the company gate forfeits, the part that failed a market condition and nothing else.</summary>
    public decimal DespiteTheMarket(string person)
    {
        var given = decided.GetValueOrDefault(person)?.CompanyRatio ?? 0;
        return hasMarketCondition && companyRatio > given ? (companyRatio.Value - given) / (1 - given) * BelowTheCompany(person) : 0;
    }

    public decimal Staying(DateOnly day) => day >= OpensOn ? 1 : Estimate(day)?.Staying ?? 1;

    /// <summary>The day, from the grant to the vesting date, on which the person forfeited all by leaving.</summary>
    public DateOnly? LeftEarly(string person) =>
        Leavings(plan.Treated.Where(treated => treated.Treatment.ForfeitsAll()).Select(treated => treated.Departure).Concat(boundToForfeit), person)
            .Where(day => day < OpensOn)
            .Min(day => (DateOnly?)day);

    /// <summary>They had left by the day, and only the price awaits the committee.</summary>
    public bool IsBoundToForfeit(string person, DateOnly day) => boundToForfeit.Count > 0 && Leavings(boundToForfeit, person).Any(left => left <= day);

    /// <summary>Whether the plan ended because the company became unfit to run one, which fails a vesting condition and is no cancellation.</summary>
    public bool IsDisqualified => plan.End?.Incident == IncidentKind.Disqualification;

    private IEnumerable<DateOnly> Leavings(IEnumerable<string> departures, string person) =>
        departures.Where(id => company.WhoLeft(id) == company.Identity(person)).Select(id => company.Departures[id].Departure.On).Where(day => day >= grant.On);

    private decimal AsDecided(PersonResult result) =>
        ((decimal)result.Line.Released / result.Line.Planned) + ((1 - result.CompanyRatio) * DespiteTheMarket(result.Line.Person));

    private decimal BelowTheCompany(string person)
    {
        var ratios = UnitAndPersonRatios.Of(company, plan, grant, YearEnd.Year, person, company.UnitIn(person, YearEnd.Year), endedOn);
        return (ratios.Unit ?? 1) * (ratios.Person ?? 1);
    }

    private EstimateRecorded? Estimate(DateOnly day) => estimates.Count == 0 ? null : estimates.FindLast(e => e.On <= day);
}
