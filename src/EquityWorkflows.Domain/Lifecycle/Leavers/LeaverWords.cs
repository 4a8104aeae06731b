namespace EquityWorkflows.Domain;

internal static class LeaverWords
{
    public static Text ForfeitedOn(DateOnly day) => new($"{day.Iso()} 异动人员的权益", $"what the leavers of {day.Iso()} forfeited");

    public static Text TakenAsBack => new("：其后仍在名单中，视为已重新入职。", ". They are still on a roster, and are taken to have come back.");

    public static Text AlsoOnRecord(DateOnly day, LeaverReason reason) =>
        new(
            $"另有 {day.Iso()} {reason.Name().Zh}的记录。两条记录均有效，已失去的权益按在先者处理。如本次系更正，请冲销原记录。",
            $" is also on record for {day.Iso()}: {reason.Name().En}. Both stand, and the earlier decides what it forfeited. "
                + "If this one corrects the other, reverse the other."
        );
}
