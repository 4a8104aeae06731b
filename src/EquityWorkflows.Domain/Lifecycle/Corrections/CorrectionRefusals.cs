namespace EquityWorkflows.Domain;

internal static class CorrectionRefusals
{
    public static Problem InvalidQuantity(Bucket bucket, long held) =>
        new(
            "invalid-quantity",
            new(
                $"此人本期“{bucket.Name().Zh}”可更正的数量为 {Show.Count(held)}；须有余额，且更正后不能为负。",
                $"The person has {Show.Count(held)} there ({bucket.Name().En}) that can be corrected. There must be some, and the result cannot be negative."
            )
        );

    public static Problem CannotSettle =>
        new(
            "cannot-settle",
            new(
                "分期安排不能直接更正。请维持原授予，或先冲销其后的缴款、登记等记录，再撤销原审议、重新提请。",
                "A schedule cannot be settled. Keep the grant, or reverse its later steps and reopen it."
            )
        );

    public static Problem DifferenceUndecided(Text? title) =>
        new(
            "difference-undecided",
            new(
                $"新登记的事项与已审议的结果（{title?.Zh}）有差异，须先作出处理决定。",
                $"A later fact disagrees with an approved result ({title?.En}). That difference must be decided first."
            )
        );

    public static Problem AssessmentNeeded(int year) => new("assessment-needed", CorrectionWords.NeedsAssessing(year) + CorrectionWords.RecordItFirst);
}
