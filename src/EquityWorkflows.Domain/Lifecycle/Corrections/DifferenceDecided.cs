namespace EquityWorkflows.Domain;

[Named("差异已处理", "Difference decided")]
public sealed record DifferenceDecided(string Plan, string About, DifferenceDecision Decision, string Reason, IReadOnlyList<DifferenceLine> Lines)
    : LedgerEvent,
        IPlanEvent
{
    internal override bool ChangesThePast(Company company, Entry entry) => true;

    // The decision is known from the start, so it takes effect on the day of what it corrects.
    internal override Company Apply(Company company, Entry entry)
    {
        var figures = company.Approval(About).Figures;
        var decided = Lines.Select(line => KeyValuePair.Create((About, line.Key()), Decision));
        company = company with { DecidedDifferences = company.DecidedDifferences.SetItems(decided) };
        if (Decision != DifferenceDecision.Settle || figures is not TrancheFigures tranche)
        {
            return company;
        }

        var (approved, keys) = (tranche.Lines.ToDictionary(line => line.Person), Lines.Select(line => line.Key()).ToHashSet());
        foreach (var line in Lines.Where(line => line.Person is not null))
        {
            if ((line.Result ?? Cut(company, tranche, approved.GetValueOrDefault(line.Person!), line)) is { } result)
            {
                var (person, key) = ((About, line.Person!), line.Key());
                var retired = company.SettledLines.GetValueOrDefault(person, key);
                company = company with
                {
                    SettledResults = company.SettledResults.SetItem(person, Settled(company, approved.GetValueOrDefault(line.Person!), result, entry)),
                    SettledLines = company.SettledLines.SetItem(person, key),
                    DecidedDifferences = keys.Contains(retired) ? company.DecidedDifferences : company.DecidedDifferences.Remove((About, retired)),
                };
            }
        }

        return company;
    }

    internal override IEnumerable<Moment> Moments(Company known, Entry entry) =>
        Decision == DifferenceDecision.Settle
            ? [Moment.Step(entry.On, entry, company => company.WithTask(new Duty(DutyKind.Settle, Plan, entry, company.Approval(About).Title(company))))]
            : [];

    private SettledResult Settled(Company company, TrancheLine? approved, PersonResult result, Entry entry)
    {
        static long Lost(TrancheLine? line) => line is null ? 0 : line.Planned - line.Released;
        var earlier = company.SettledResults.GetValueOrDefault((About, result.Line.Person));
        var days = earlier?.WorsenedOn ?? [];
        return new(result, new(entry.On, entry.Number), Lost(result.Line) > Lost(earlier?.Result.Line ?? approved) ? days.Add(entry.On) : days);
    }

    /// <summary>A settlement of 1.0.0 only took shares away, and names the gate that did.</summary>
    private PersonResult? Cut(Company company, TrancheFigures figures, TrancheLine? approved, DifferenceLine line)
    {
        if (approved is null || line is not { Now: { } now, Cause: Cause.CompanyGate or Cause.UnitGate or Cause.PersonGate } || !(now < line.Was))
        {
            return null;
        }

        var was = company.SettledResults.TryGetValue((About, approved.Person), out var earlier) ? earlier.Result.Line : approved;
        long More(Cause cause) => line.Cause == cause ? was.Released - now : 0;
        var cut = was with
        {
            Released = now,
            Computed = was.Computed ?? was.Released,
            ByCompany = was.ByCompany + More(Cause.CompanyGate),
            ByUnit = was.ByUnit + More(Cause.UnitGate),
            ByPerson = was.ByPerson + More(Cause.PersonGate),
        };
        return new(cut, figures.CompanyRatio);
    }
}
