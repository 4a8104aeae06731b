namespace EquityWorkflows.Domain;

/// <summary>What the product takes each reason for a departure to mean, whatever the plan does about it.</summary>
internal static class LeaverReasons
{
    /// <summary>The person is still employed, and still eligible.</summary>
    public static bool IsAChangeOfPost(this LeaverReason reason) =>
        reason is LeaverReason.PostChange or LeaverReason.Demotion or LeaverReason.Reorganisation or LeaverReason.Secondment;

    /// <summary>The person has no place on a new roster, unless they come back.</summary>
    public static bool EndsEligibility(this LeaverReason reason) => !reason.IsAChangeOfPost() && reason != LeaverReason.RetiredRehired;

    /// <summary>A director or senior manager is no longer one, even if they are rehired.</summary>
    public static bool EndsOffice(this LeaverReason reason) => !reason.IsAChangeOfPost() && reason != LeaverReason.IneligiblePost;

    /// <summary>The person is taken to leave the payroll, so deferred tax falls due. That includes misconduct and disqualification.</summary>
    public static bool EndsEmployment(this LeaverReason reason) => reason.EndsOffice() && reason != LeaverReason.RetiredRehired;

    public static bool IsADeath(this LeaverReason reason) => reason is LeaverReason.DiedOnDuty or LeaverReason.DiedOffDuty;

    /// <summary>A way in which a contract ends, of which there is one a day. Misconduct and the like can be found beside it.</summary>
    public static bool IsAWayOut(this LeaverReason reason) =>
        reason
            is LeaverReason.Incompetence
                or LeaverReason.Resignation
                or LeaverReason.ContractEnded
                or LeaverReason.MutualAgreement
                or LeaverReason.Layoff
                or LeaverReason.RetiredRehired
                or LeaverReason.Retirement
                or LeaverReason.DisabledOnDuty
                or LeaverReason.DisabledOffDuty
                or LeaverReason.DiedOnDuty
                or LeaverReason.DiedOffDuty
                or LeaverReason.SubsidiarySold;
}
