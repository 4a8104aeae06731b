namespace EquityWorkflows.Domain;

public sealed partial record Released
{
    internal override Company Apply(Company company, Entry entry)
    {
        company = ByBroker == true ? AskedAndPaid(company, entry) : company;
        var plan = company.Plan(Plan);
        var grant = plan.Grant(Grant);
        var reconciliation = new ReleaseReconciliation(company, plan, grant, this, entry);
        var released = grant.With(Lines, reconciliation.Release);
        var applied = this with { Price = reconciliation.Price, Lines = reconciliation.Lines, Entry = entry.Number, Withheld = grant.DividendsWithheld };
        // An unlock is announced ahead of its day, so one whose notice is out needs no more. A broker's exercises are announced by the quarter.
        var isAnnounced = ByBroker == true || company.DutiesDone.ContainsKey(FormalityIds.UnlockNotice(plan, grant, grant.Tranche(Tranche)));
        return company
            .With(plan.With(released) with { Releases = plan.Releases.Add(applied) })
            .WithMismatch(reconciliation.Mismatch())
            .WithTask(
                isAnnounced
                    ? null
                    : new Duty(DutyKind.Announce, Plan, entry, plan.NameOf(grant, grant.Tranche(Tranche)) + ReleaseWords.TheRelease)
                    {
                        Papers = StepIds.Release(entry.Number),
                    }
            )
            .WithTask(plan.End?.Clawback);
    }

    private Company AskedAndPaid(Company company, Entry entry)
    {
        Holding Asked(Holding holding, PersonShares line)
        {
            var lot = holding.Lot(Tranche);
            Refuse.UnlessStill(holding.Lots.Contains(lot));
            return holding.With(lot with { Requested = Math.Max(lot.Requested, Math.Min(line.Shares, lot.Cleared)) }) with { LastRequestOn = On };
        }

        var paid = new PaymentsRecorded(Plan, Grant, [.. Lines.Select(line => new Payment(line.Person, Rounding.Fen(line.Shares * Price), On))]);
        return paid.Apply(company.With(Plan, Grant, grant => grant.With(Lines, Asked)), entry);
    }
}
