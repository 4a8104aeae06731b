namespace EquityWorkflows.Domain;

internal static class AssessmentWords
{
    public static Text RatingTold => new("告知日", "the rating was told");

    public static Text AppealBy => new("申诉", "appeal by");

    public static Text TheAppeal => new("申诉日", "the appeal");

    public static Text NotInThePlan => new("不是本计划的激励对象。", "This person is not in the plan.");

    public static Text OrAFigure => new("数值", "a figure");

    public static Text UnknownResult(string? grade, decimal? value, IReadOnlyList<string> grades, Scale? scale)
    {
        var given = $"{grade} {(value is { } figure ? Show.Number(figure) : "")}".Trim();
        var known = Text.List(grades.Select(Text.Plain).Concat(scale?.Bands is null ? [] : [OrAFigure]));
        return new($"本计划不认可结果“{given}”。可用：{known.Zh}。", $"The plan does not know the result \"{given}\". It takes: {known.En}.");
    }

    public static Text EmptyUnit => new("没有激励对象属于该单位。", "No participant belongs to this unit.");

    public static Text AttainmentTooLarge =>
        new("完成率请写成百分比或小数，如 95% 或 0.95。", "Write an attainment as a percentage or a fraction, such as 95% or 0.95.");

    public static Text ScoreIsOutOf100 =>
        new("本计划以分数作为比例，请按百分制填写，如 73 表示 73%。", "In this plan the score is the ratio. Give it out of 100: 73 for 73%.");

    public static Text OnScale(string? job) => job is null ? Text.Plain("") : new($"此人适用“{job}”的考核标准。", $"This person is on the scale for {job}. ");
}
