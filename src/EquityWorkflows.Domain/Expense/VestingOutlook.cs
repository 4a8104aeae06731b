namespace EquityWorkflows.Domain;

/// <summary>
/// How much of one tranche's undecided shares is expected to vest, as seen on a given day. A year's results and ratings
/// count from that year's last day, however late they are known: they adjust its balance sheet.
/// </summary>
internal sealed class VestingOutlook
{
    private readonly List<EstimateRecorded> estimates;
    private readonly decimal? companyRatio;
    private readonly Dictionary<string, decimal> byPerson = [];

    public VestingOutlook(Company company, Plan plan, Grant grant, Tranche tranche)
    {
        var terms = plan.TermsOf(grant, tranche);
        YearEnd = new(terms.Year, 12, 31);
        OpensOn = plan.Window(grant, tranche, company.Calendar)?.Opens ?? DateOnly.MaxValue;
        estimates = [.. plan.Estimates.Where(e => e.Grant == grant.Id && (e.Tranche ?? tranche.Id) == tranche.Id).OrderBy(e => e.On)];
        if (tranche.Approval is { } approval && company.Approval(approval).Figures is TrancheFigures decided)
        {
            companyRatio = decided.CompanyRatio;
            byPerson = decided.Lines.Where(l => l.Planned > 0).ToDictionary(l => l.Person, l => (decimal)l.Released / l.Planned);
        }
        else if ((companyRatio = terms.Gate is null ? 1 : terms.Gate.Evaluate(terms.Year, company.Results).Ratio) is { } ratio and > 0)
        {
            byPerson = TrancheEvaluation
                .Of(company, plan, grant, tranche, DateOnly.MaxValue)
                .Lines.ToDictionary(l => l.Person, l => ratio * l.UnitRatio * l.PersonRatio);
        }
    }

    public DateOnly YearEnd { get; }

    /// <summary>The vesting date: what has passed its gates by then is never reversed.</summary>
    public DateOnly OpensOn { get; }

    /// <summary>The three gates together.</summary>
    public decimal Passing(string person, DateOnly day) =>
        day >= YearEnd && companyRatio is { } known ? byPerson.GetValueOrDefault(person, known) : Estimate(day)?.Gate ?? 1;

    public decimal Staying(DateOnly day) => day >= OpensOn ? 1 : Estimate(day)?.Staying ?? 1;

    private EstimateRecorded? Estimate(DateOnly day) => estimates.Count == 0 ? null : estimates.FindLast(e => e.On <= day);
}
