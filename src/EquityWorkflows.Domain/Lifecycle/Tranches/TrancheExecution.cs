namespace EquityWorkflows.Domain;

/// <summary>
/// Carries out a tranche's approved result. The board decided on ratios, so they apply to whatever each person turns out to have held that
/// day.
/// </summary>
internal sealed class TrancheExecution
{
    private readonly Company company;
    private readonly Approval approval;
    private readonly TrancheFigures figures;
    private readonly Entry entry;
    private readonly Plan plan;
    private readonly Grant grant;
    private readonly List<DifferenceLine> mismatches = [];
    private readonly Dictionary<string, PersonResult> changed = [];

    public TrancheExecution(Company company, Approval approval, TrancheFigures figures, Entry entry)
    {
        (this.company, this.approval, this.figures, this.entry) = (company, approval, figures, entry);
        plan = company.Plan(approval.Plan);
        grant = plan.Grant(figures.Grant);
    }

    private string Tranche => figures.Tranche;

    public Company CarryOut()
    {
        grant.RequireRegistered();
        Refuse.UnlessStill(grant.Tranche(Tranche).Approval is null);
        var decided = grant.With(figures.Lines, (holding, line) => Clear(Compared(holding, line), new(line, figures.CompanyRatio)));
        var leftOut = StillLocked(decided);
        if (leftOut.Count > 0)
        {
            decided = decided.With(leftOut, (holding, _) => Clear(holding, null));
        }

        var tranche = grant.Tranche(Tranche) with
        {
            Approval = approval.Id,
            DecidedOn = entry.On,
            LeftOut = leftOut,
            Changed = changed.ToImmutableDictionary(),
        };
        return company.With(plan.With(decided.With(tranche))).WithMismatch(new(approval.Id, entry.Number, mismatches));
    }

    private List<PersonShares> StillLocked(Grant decided) =>
        decided.Position(tranche: Tranche).Locked == 0
            ? []
            : [.. decided.Holdings.Select(h => new PersonShares(h.Person, h.Lot(Tranche).Locked)).Where(held => held.Shares > 0)];

    /// <summary>Notes a holding that gives another release than was approved. A leaver whose result someone chose to keep gets their shares back.</summary>
    private Holding Compared(Holding holding, TrancheLine approved)
    {
        var due = approved.For(holding.Lot(Tranche).Locked, figures.CompanyRatio, plan.Terms.Rounding.Released);
        if (due.Released == approved.Released)
        {
            return holding;
        }

        var losses = ForfeitedLot.In(holding, entry.On, Tranche).FindAll(loss => due.Planned == 0 || loss.Stamp.Entry > entry.Number);
        var line = DifferenceLines.Of(holding.Person, approved.Released, due.Released, losses.FirstOrDefault());
        mismatches.Add(line);
        if (company.DecisionOn(approval.Id, line) != DifferenceDecision.Keep)
        {
            return holding;
        }

        var byLeaving = losses.Where(loss => loss.Cause == Cause.Departure);
        return byLeaving.Aggregate(holding, (h, loss) => loss.Restore(h, long.MaxValue, ShareScale.Of(company, plan, grant), entry.On));
    }

    /// <summary>A settled correction takes the place of the approved result.</summary>
    private Holding Clear(Holding holding, PersonResult? approved)
    {
        var (result, by) = company.SettledResults.TryGetValue((approval.Id, holding.Person), out var settled)
            ? (settled.Result, settled.By.Entry)
            : (approved, entry.Number);
        if (result is null)
        {
            return holding;
        }

        var line = result.Line.For(holding.Lot(Tranche).Locked, result.CompanyRatio, plan.Terms.Rounding.Released);
        if (!ReferenceEquals(line, approved?.Line))
        {
            changed[holding.Person] = result with { Line = line };
        }

        var kept = OfficersKeep.Of(company, plan, grant, holding, Tranche, line.Released, entry.On);
        holding = ClearAndForfeit(holding, line, new(entry.On, by));
        return kept == 0 ? holding : holding.With(holding.Lot(Tranche) with { Kept = kept });
    }

    /// <summary>管理办法 arts. 25 and 31: what fails a gate is forfeited, and never deferred. Of 1,300 at 70%, 910 are cleared and 390 go.</summary>
    private Holding ClearAndForfeit(Holding holding, TrancheLine line, Stamp stamp)
    {
        var bases = plan.Terms.Repurchase;
        holding = holding.Move(new(stamp, MovementKind.Cleared, Tranche, Bucket.Locked, Bucket.Cleared, line.Released));
        holding = Forfeiture.Of(grant, Cause.CompanyGate, bases.CompanyGate, stamp).Take(holding, Tranche, Bucket.Locked, line.ByCompany);
        holding = Forfeiture.Of(grant, Cause.UnitGate, bases.UnitGate, stamp).Take(holding, Tranche, Bucket.Locked, line.ByUnit);
        return Forfeiture.Of(grant, Cause.PersonGate, bases.PersonGate, stamp).Take(holding, Tranche, Bucket.Locked, line.ByPerson);
    }
}
