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
        return company
            .With(plan.With(released) with { Releases = plan.Releases.Add(applied) })
            .WithMismatch(reconciliation.Mismatch())
            .WithTask(new Duty(DutyKind.Announce, Plan, entry, plan.NameOf(grant, grant.Tranche(Tranche)) + ReleaseWords.TheRelease))
            .WithTask(plan.End?.Clawback);
    }
}
