namespace EquityWorkflows.Domain;

internal static class PaymentRefusals
{
    public static Problem NothingOwed => new("nothing-owed", new("目前没有人需要缴款。", "Nobody owes anything under this grant."));

    public static Problem PaymentInDoubt(DateOnly day, decimal amount) =>
        new(
            "payment-in-doubt",
            new(
                $"{day.Iso()} 的 {Show.Money(amount)} 元已登记过，此人仍未缴足。如系另一笔汇款，请勾选“均为另行汇入的款项”（additional）。",
                $"{Show.Money(amount)} on {day.Iso()} is already on record, and this person still owes. If it is a second transfer, mark it as additional."
            )
        );

    public static Problem SerialOnRecord(Payment known) =>
        new(
            "payment-in-doubt",
            new(
                $"流水号 {known.Serial} 已按 {Show.Money(known.Amount)} 元登记，与本次金额不同。请不导入这一行，或先撤销那笔登记。",
                $"The serial number {known.Serial} is on record for another amount, {Show.Money(known.Amount)}. Leave the row out, or reverse that entry first."
            )
        );

    public static Problem NotAHolder => new("invalid-payment", new("不是本次授予的激励对象。", "This person holds nothing under this grant."));

    public static Problem InvalidAmount => new("invalid-payment", new("金额须大于 0，且精确到分。", "An amount must be above 0, in whole fen."));

    public static Problem OutsideItsDays(DateOnly paidOn, DateOnly grantOn, DateOnly today) =>
        new(
            "invalid-payment",
            new(
                $"{paidOn.Iso()} 的缴款不在授予日 {grantOn.Iso()} 至登记之日 {today.Iso()} 之间。请更正日期，或不登记这一笔。",
                $"The payment of {paidOn.Iso()} is not between the grant on {grantOn.Iso()} and its entry on {today.Iso()}. Correct its day, or leave it out."
            )
        );

    public static Problem TooLate(DateOnly? payBy) =>
        new(
            "invalid-payment",
            new($"晚于缴款截止日 {payBy?.Iso()}，视为放弃。", $"This is after the last day to pay, {payBy?.Iso()}, so the shares are waived.")
        );

    public static Problem MoreThanOwed(decimal paid, decimal owed) =>
        new(
            "invalid-payment",
            new(
                $"缴款 {Show.Money(paid)} 元，超过应缴的 {Show.Money(owed)} 元。如确已到账，请选择“多缴的部分也登记”（excess）。",
                $"{Show.Money(paid)} is more than the {Show.Money(owed)} owed. If it did arrive, choose to record the excess."
            )
        );

    public static Problem NothingWithheld(DateOnly day) =>
        new("nothing-withheld", new($"截至 {day.Iso()} 没有应付的代管分红。", $"No withheld dividend is due by {day.Iso()}."));

    public static Problem InvalidAccount =>
        new("invalid-account", new("银行账号须为 6 至 34 位数字或字母。", "A bank account's number has 6 to 34 digits or letters."));
}
