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
            Headline.Shares(FigureWords.ToRelease(release), Lines.Sum(l => l.Released), instrument),
            Headline.Shares(FigureWords.ToForfeit(forfeiture), Lines.Sum(l => l.Planned - l.Released), instrument),
            Headline.People(Lines.Count),
            new(FigureWords.CompanyRatioFor(Year), Text.Plain(Show.Percent(CompanyRatio))),
        ];
    }

    internal static string SubjectOf(string grant, string tranche) => $"tranche:{grant}:{tranche}";

    public override CountUnit Unit(Plan plan) => CountUnit.Of(plan.Grants.Where(g => g.Id == Grant).Select(g => g.Instrument));

    internal override string Subject() => SubjectOf(Grant, Tranche);

    /// <summary>The board decided on ratios, so they apply to whatever each person turns out to have held that day.</summary>
    internal override Company Apply(Company company, Approval approval, Entry entry)
    {
        var plan = company.Plan(approval.Plan);
        var grant = plan.Grant(Grant);
        grant.RequireRegistered();
        Refuse.UnlessStill(grant.Tranche(Tranche).Approval is null);
        var (rounding, gaps) = (plan.Terms.Rounding.Released, new List<DifferenceLine>());
        var changed = ImmutableDictionary.CreateBuilder<string, PersonResult>();
        Holding Decide(Holding holding, TrancheLine approved)
        {
            var due = approved.For(holding.Lot(Tranche).Locked, CompanyRatio, rounding);
            if (due.Released != approved.Released)
            {
                var losses = Loss.In(holding, entry.On, Tranche).FindAll(loss => due.Planned == 0 || loss.Stamp.Entry > entry.Number);
                gaps.Add(DifferenceLines.Of(holding.Person, approved.Released, due.Released, losses.FirstOrDefault()));
                var kept = losses.Where(loss => loss.Cause == Cause.Departure && company.DecisionOn(approval.Id, gaps[^1]) == DifferenceDecision.Keep);
                holding = kept.Aggregate(holding, (h, loss) => loss.Restore(h, long.MaxValue, ShareScale.Of(company, plan, grant), entry.On));
            }

            return Clear(holding, new(approved, CompanyRatio));
        }

        Holding Clear(Holding holding, PersonResult? approved)
        {
            var (result, by) = company.Settled.TryGetValue((approval.Id, holding.Person), out var settled) ? settled : (approved, entry.Number);
            if (result is null)
            {
                return holding;
            }

            var line = result.Line.For(holding.Lot(Tranche).Locked, result.CompanyRatio, rounding);
            if (!ReferenceEquals(line, approved?.Line))
            {
                changed[holding.Person] = result with { Line = line };
            }

            return Carry(grant, holding, line, new(entry.On, by));
        }

        var decided = grant.With(Lines, Decide);
        var stillLocked = decided.Position(tranche: Tranche).Locked == 0 ? [] : decided.Holdings.Where(h => h.Lot(Tranche).Locked > 0);
        List<PersonShares> leftOut = [.. stillLocked.Select(h => new PersonShares(h.Person, h.Lot(Tranche).Locked))];
        decided = leftOut.Count == 0 ? decided : decided.With(leftOut, (holding, _) => Clear(holding, null));
        decided = decided.With(
            grant.Tranche(Tranche) with
            {
                Approval = approval.Id,
                DecidedOn = entry.On,
                LeftOut = leftOut,
                Changed = changed.ToImmutable(),
            }
        );
        return company.With(plan.With(decided)).Note(new(approval.Id, entry.Number, gaps));
    }

    internal override IEnumerable<DifferenceLine> Differences(Company company, Approval approval, Stamp approved) =>
        TrancheDifferences.Of(company, approval, this, approved);

    private Holding Carry(Grant grant, Holding holding, TrancheLine line, Stamp stamp)
    {
        holding = holding.Move(new(stamp, MovementKind.Cleared, Tranche, Bucket.Locked, Bucket.Cleared, line.Released));
        holding = Forfeiture.Of(grant, Cause.CompanyGate, CompanyBasis, stamp).Take(holding, Tranche, Bucket.Locked, line.ByCompany);
        holding = Forfeiture.Of(grant, Cause.UnitGate, UnitBasis, stamp).Take(holding, Tranche, Bucket.Locked, line.ByUnit);
        return Forfeiture.Of(grant, Cause.PersonGate, PersonBasis, stamp).Take(holding, Tranche, Bucket.Locked, line.ByPerson);
    }
}
