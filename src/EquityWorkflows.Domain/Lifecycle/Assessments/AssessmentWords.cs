namespace EquityWorkflows.Domain;

internal static class AssessmentWords
{
    public static Text RatingTold => new("告知日", "the rating was told");

    public static Text AppealBy => new("申诉", "appeal by");

    public static Text TheAppeal => new("申诉日", "the appeal");

    public static Text NotInThePlan => new("不是本计划的激励对象。", "This person is not in the plan.");

    public static Text OrAFigure => new("或数值", "or a figure");

    public static Text UnknownResult(string? grade, decimal? value, IReadOnlyList<string> grades, Scale? scale)
    {
        var given = $"{grade} {(value is { } figure ? Show.Number(figure) : "")}".Trim();
        var known = Text.List(grades.Select(Text.Plain).Concat(scale?.Bands is null ? [] : [OrAFigure]));
        return new($"本计划不认可结果“{given}”。可用：{known.Zh}。", $"The plan does not know the result \"{given}\". It takes: {known.En}.");
    }

    public static Text EmptyUnit => new("没有激励对象属于该单位。", "No participant belongs to this unit.");

    public static Text AttainmentTooLarge =>
        new("完成率请写成百分比或小数，如 95% 或 0.95。", "Write an attainment as a percentage or a fraction, such as 95% or 0.95.");
}
