namespace EquityWorkflows.Domain;

/// <param name="Copy">The SHA-256 of the copy that the person read. Absent for an agreement that was signed outside the product.</param>
[Named("确认授予协议", "Accept the grant agreement"), AlsoBy(Role.Participant, Role.Hr)]
public sealed record AcceptAgreement(string Plan, string Grant, string Person, DateOnly? On = null, string? Copy = null) : Command, IPersonal
{
    internal override IEnumerable<LedgerEvent> Decide(Company company, Context context)
    {
        var grant = company.Plan(Plan).Grant(Grant);
        grant.RequireNotVoid();
        return grant.Holdings.Of(Person).AcceptedOn is null ? [new AgreementAccepted(Plan, Grant, Person, context.NotFuture(On)) { Copy = Copy }] : [];
    }
}

[Named("授予协议已确认", "Agreement accepted")]
public sealed record AgreementAccepted(string Plan, string Grant, string Person, DateOnly On) : LedgerEvent, IPlanEvent, IDated
{
    /// <inheritdoc cref="Holding.AcceptedCopy"/>
    public string? Copy { get; init; }

    internal override PartOfDay? When => PartOfDay.Step;

    internal override Company Apply(Company company, Entry entry) =>
        company.With(Plan, Grant, g => g.With(Person, h => h with { AcceptedOn = On, AcceptedCopy = Copy }));
}
