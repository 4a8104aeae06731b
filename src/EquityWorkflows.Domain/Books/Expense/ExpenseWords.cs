namespace EquityWorkflows.Domain;

internal static class ExpenseWords
{
    public static Text RatioOnTheBooks(decimal ratio) =>
        new($"按账面数，公司层面比例为 {Show.Percent(ratio)}。", $"On the books the company ratio would be {Show.Percent(ratio)}.");

    public static Text AddBackDisagrees(int year, decimal typed, decimal booked) =>
        new(
            $"{year} 年加回的股份支付费用为 {Show.Money(typed)} 元，而本系统账面为 {Show.Money(booked)} 元。",
            $"The expense added back for {year} is {Show.Money(typed)}, and the books here show {Show.Money(booked)}."
        );
}
