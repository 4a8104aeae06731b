namespace EquityWorkflows.Functions;

/// <summary>
/// Leaves out of a form's choices those that the rules are sure to refuse, so that the only one left needs no choosing.
/// What has lapsed stays in, since a step that was done in time may be recorded late.
/// </summary>
internal static class EligibleChoices
{
    public static bool Include(Form form, Plan plan) =>
        form.Shape.Name switch
        {
            nameof(RecordDraft) => plan.Status == PlanStatus.Draft || plan is { Status: PlanStatus.Live, Draft: null },
            nameof(RecordShareholderApproval) or nameof(HistoryOutline) => plan.Status == PlanStatus.Draft,
            nameof(RecordDraftStep) => plan.Draft is not null,
            nameof(ChangePeers) => plan.Status == PlanStatus.Live && FieldChoices.PeersOf(plan).Any(),
            nameof(RecordTermReview) => plan.Terms.Instruments.Any(terms => terms.OfficersKeep is not null),
            nameof(RecordExercises) when !plan.Traits.SelfExercise => false,
            nameof(DecideIncident) => plan.OpenIncidents.Count > 0,
            nameof(DecideDeparture) => plan.AwaitingCommittee.Count > 0,
            nameof(ProposeAdjustment) => Adjustments.Unapproved(form.Company, plan).Any(),
            nameof(ProposeRepurchase) => plan.Grants.Any(g => g.Position().Repurchasing > 0),
            nameof(RecordRepurchaseStep) => plan.Repurchases.Any(r => r.Remaining().Any()),
            nameof(CallMeeting) => plan.Repurchases.Any(r => r.Remaining().Contains(RepurchaseStep.ShareholdersApproved)),
            nameof(SetRoster) or nameof(Reallocate) or nameof(ProposeGrant) => plan.Pools.Any(pool => Include(form, pool)),
            _ when Field.Of(form.Shape).Any(f => f is { Name: "grant", Required: true }) => plan.Grants.Any(grant => Include(form, grant)),
            _ => !form.IsOwn || form.Visit.Access.People.Any(plan.Includes),
        };

    public static bool Include(Form form, Pool pool) =>
        form.Shape.Name switch
        {
            nameof(SetRoster) => pool.Shares > 0 && (pool.IsReserve || pool.Rounds == 0),
            nameof(Reallocate) => pool.Roster.Count > 0,
            nameof(ProposeGrant) => pool.Shares > 0,
            _ => true,
        };

    public static bool Include(Form form, Grant grant) =>
        (!form.IsOwn || Own(form, grant).Any())
        && form.Shape.Name switch
        {
            nameof(RecordRegistration) => grant is { Registers: true, RegisteredOn: null },
            nameof(RecordAnnouncement) => grant.AnnouncedOn is null,
            nameof(SetPaymentDay) => grant.Instrument != Instrument.Type1 && grant.Tranches.Any(t => Include(form, grant, t)),
            nameof(RecordExercises) => grant.Instrument == Instrument.Option,
            nameof(RecordDividendPayout) => grant.Instrument == Instrument.Type1,
            nameof(Waive) => grant.Instrument != Instrument.Type1 || grant.RegisteredOn is null,
            nameof(RequestExercise) or nameof(WithdrawExercise) => grant.Instrument == Instrument.Option && grant.Tranches.Any(t => Include(form, grant, t)),
            nameof(ProposeTranche) or nameof(RecordRelease) => grant.Tranches.Any(t => Include(form, grant, t)),
            _ => true,
        };

    public static bool Include(Form form, Grant grant, Tranche tranche) =>
        form.Shape.Name switch
        {
            nameof(ProposeTranche) => tranche.Approval is null,
            nameof(SetPaymentDay) => tranche.ClosedOn is null,
            nameof(RecordRelease) => tranche.Approval is not null,
            nameof(WithdrawExercise) => (form.IsOwn ? Own(form, grant) : grant.Holdings).Any(h => h.Lot(tranche.Id).Requested > 0),
            nameof(RequestExercise) => form.IsOwn ? Own(form, grant).Any(h => h.Lot(tranche.Id).Cleared > 0) : tranche.Approval is not null,
            _ => !form.IsOwn || Own(form, grant).Any(h => h.Lot(tranche.Id) is var lot && lot.Cleared + lot.Locked > 0),
        };

    private static IEnumerable<Holding> Own(Form form, Grant grant) => form.Visit.Access.People.Select(grant.Holdings.Find).OfType<Holding>();
}
