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

    public static Text ChoiceOutsideTheRule =>
        new(
            "：薪酬委员会所选的处理方式不在异动当日的计划条款之内，目前仍按其决定计算。如应按条款处理，请冲销该决定。",
            ": the terms of that day do not allow what the committee chose. Its choice stands until that entry is reversed."
        );
}
