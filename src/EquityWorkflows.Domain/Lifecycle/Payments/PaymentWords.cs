namespace EquityWorkflows.Domain;

internal static class PaymentWords
{
    public static Text LastPayment => new("最后一笔缴款", "the last payment");
}
