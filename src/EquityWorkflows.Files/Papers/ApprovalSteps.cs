namespace EquityWorkflows.Files;

/// <summary>The papers and lists of an approval, and of what is then done on it. The registrar and the tax office get only approved figures.</summary>
internal static class ApprovalSteps
{
    public static PaperStep? Of(PlanSetting setting, Approval approval)
    {
        var isOpen = approval.Status == ApprovalStatus.Open;
        if (isOpen ? !setting.Request.Access.SeesLinesOf(approval) : !setting.IsCarriedOut(approval))
        {
            return null;
        }

        var step = new PaperStep(setting, approval.Id, approval.Closed?.On ?? approval.RequestedOn, approval.Title(setting.Company)) { IsProposed = isOpen };
        step.Resolving(() => Approved.Of(setting, approval));
        return approval.Figures switch
        {
            _ when isOpen => step,
            GrantFigures grant => OfGrant(step, setting, setting.Plan.Grant(Grant.IdOf(grant.Part, grant.Round))),
            TrancheFigures tranche => OfTranche(step, setting, setting.Plan.Grant(tranche.Grant), tranche.Tranche),
            AdjustmentFigures figures => step.With(
                ListKind.Adjustment,
                () => RegistrarRows.OfAdjustment(setting, figures),
                RegistrarRows.Options(setting, figures).Any()
            ),
            _ => OfRepurchase(step, setting, setting.Plan.Repurchase(approval.Id)),
        };
    }

    private static PaperStep OfGrant(PaperStep step, PlanSetting setting, Grant grant) =>
        step.With(PaperKind.Registration, () => new RegistrationMatter(setting, grant), grant.RegisteredOn is not null)
            .With(ListKind.Grant, () => RegistrarRows.OfGrant(setting, grant), grant.Registers && (grant.RegisteredOn is not null || grant.VoidOn is null))
            .With(ListKind.TaxReport, () => TaxRows.OfGrant(setting, grant), !grant.Registers || grant.RegisteredOn is not null || grant.VoidOn is null);

    /// <summary>An unlock is announced, and any release applied for, before it can be recorded.</summary>
    private static PaperStep OfTranche(PaperStep step, PlanSetting setting, Grant grant, string tranche)
    {
        var isByBroker = grant.Instrument == Instrument.Option && setting.Plan.Traits.SelfExercise;
        var waits = !isByBroker && grant.Position(tranche: tranche).Cleared > 0 && grant.Holdings.Any(holding => holding.Lot(tranche).Free() > 0);
        return step.With(
                PaperKind.UnlockNotice,
                () => new ReleaseMatter(setting, Delivery.Of(setting, grant, tranche)),
                waits && grant.Instrument == Instrument.Type1
            )
            .With(ListKind.Release, () => RegistrarRows.OfRelease(setting, Delivery.Of(setting, grant, tranche)), waits);
    }

    private static PaperStep OfRepurchase(PaperStep step, PlanSetting setting, Repurchase repurchase) =>
        repurchase.Lines.Count == 0
            ? step
            : step.With(PaperKind.Creditors, () => new CreditorsMatter(setting, repurchase))
                .With(PaperKind.Completion, () => new CompletionMatter(setting, repurchase))
                .With(ListKind.Repurchase, () => RegistrarRows.OfRepurchase(setting, repurchase));
}
