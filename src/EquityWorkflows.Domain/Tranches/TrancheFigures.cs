namespace EquityWorkflows.Domain;

/// <summary>The three bases are what type 1 stock is repurchased at, by cause.</summary>
public sealed record TrancheFigures(
    string Grant,
    string Tranche,
    int Year,
    decimal CompanyRatio,
    IReadOnlyList<TrancheLine> Lines,
    RepurchaseBasis CompanyBasis,
    RepurchaseBasis UnitBasis,
    RepurchaseBasis PersonBasis
) : Figures
{
    public override ApprovalStep Step() => ApprovalStep.Tranche;

    public override Text Title(Plan plan) => plan.Grants.Find(g => g.Id == Grant) is { } grant ? plan.NameOf(grant, grant.Tranche(Tranche)) : Step().Name();

    public override IReadOnlyList<Headline> Headlines(Plan plan)
    {
        var instrument = plan.Grants.Find(g => g.Id == Grant)?.Instrument ?? Instrument.Type1;
        var (release, forfeiture) = (instrument.Release(), instrument.Forfeiture());
        return
        [
            Headline.Shares($"可{release.Zh}", $"To {release.En}", Lines.Sum(l => l.Released), instrument),
            Headline.Shares(forfeiture.Zh, $"To be {forfeiture.En}", Lines.Sum(l => l.Planned - l.Released), instrument),
            Headline.People(Lines.Count),
            new(new($"{Year} 年公司层面比例", $"Company ratio for {Year}"), Text.Plain(Show.Percent(CompanyRatio))),
        ];
    }

    internal static string SubjectOf(string grant, string tranche) => $"tranche:{grant}:{tranche}";

    public override CountUnit Unit(Plan plan) => CountUnit.Of(plan.Grants.Where(g => g.Id == Grant).Select(g => g.Instrument));

    internal override string Subject() => SubjectOf(Grant, Tranche);

    internal override Company Apply(Company company, Approval approval, Entry entry)
    {
        var plan = company.Plan(approval.Plan);
        var grant = plan.Grant(Grant);
        var tranche = grant.Tranche(Tranche);
        grant.RequireRegistered();
        Refuse.UnlessStill(tranche.Approval is null && grant.Position(tranche: Tranche).Locked == Lines.Sum(l => l.Planned));
        var stamp = new Stamp(entry.On, entry.Number);
        var (byCompany, byUnit, byPerson) = (
            Forfeiture.Of(grant, Cause.CompanyGate, CompanyBasis, stamp),
            Forfeiture.Of(grant, Cause.UnitGate, UnitBasis, stamp),
            Forfeiture.Of(grant, Cause.PersonGate, PersonBasis, stamp)
        );
        return company.With(
            plan.With(
                grant
                    .With(tranche with { Approval = approval.Id, DecidedOn = entry.On })
                    .With(Lines, (holding, line) =>
                    {
                        holding = holding.Move(new(stamp, MovementKind.Cleared, Tranche, Bucket.Locked, Bucket.Cleared, line.Released));
                        holding = byCompany.Take(holding, Tranche, Bucket.Locked, line.ByCompany);
                        holding = byUnit.Take(holding, Tranche, Bucket.Locked, line.ByUnit);
                        return byPerson.Take(holding, Tranche, Bucket.Locked, line.ByPerson);
                    })
            )
        );
    }

    internal override IEnumerable<DifferenceLine> Differences(Company company, Approval approval, Stamp approved) =>
        TrancheDifferences.Of(company, company.Plan(approval.Plan), this, approved);
}
