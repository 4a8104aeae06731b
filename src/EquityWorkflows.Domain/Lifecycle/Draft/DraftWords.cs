namespace EquityWorkflows.Domain;

internal static class DraftWords
{
    public static Text ReserveAboveAFifth(string shares, string total, string most, CountUnit unit) =>
        new(
            $"首次授予减少后，预留 {shares} {unit.One.Zh}超过本计划现有 {total} {unit.One.Zh}的 20%；预留授予不宜超过 {most} {unit.One.Zh}。",
            $"With a smaller first grant, the reserve of {shares} is above 20% of the plan's present {total} shares. Grant no more than {most} of it."
        );

    public static Text EarliestMeeting =>
        new("公示 10 天并提前 5 日披露后最早的会议日", "the first day that leaves 10 days to post the list and 5 after its review");

    public static Text BoardMet => new("董事会审议日", "the board met");

    public static Text ListWasUp => new("公示满 10 天之后", "the list has been up for 10 days");
}
