namespace EquityWorkflows.Domain;

public sealed partial record Released
{
    internal override Company Apply(Company company, Entry entry)
    {
        var plan = company.Plan(Plan);
        var grant = plan.Grant(Grant);
        var reconciliation = new ReleaseReconciliation(company, plan, grant, this, entry);
        var released = grant.With(Lines, reconciliation.Release);
        var applied = this with { Price = reconciliation.Price, Lines = reconciliation.Lines, Entry = entry.Number, Withheld = grant.DividendsWithheld };
        // An unlock is announced ahead of its day, so one whose notice is out needs no more.
        var isAnnounced = company.DutiesDone.ContainsKey(FormalityIds.UnlockNotice(plan, grant, grant.Tranche(Tranche)));
        return company
            .With(plan.With(released) with { Releases = plan.Releases.Add(applied) })
            .WithMismatch(reconciliation.Mismatch())
            .WithTask(isAnnounced ? null : new Duty(DutyKind.Announce, Plan, entry, plan.NameOf(grant, grant.Tranche(Tranche)) + ReleaseWords.TheRelease))
            .WithTask(plan.End?.Clawback);
    }
}
