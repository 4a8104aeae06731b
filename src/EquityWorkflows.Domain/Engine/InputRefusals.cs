namespace EquityWorkflows.Domain;

internal static class InputRefusals
{
    public static Problem Null => new("invalid-field", new("不能为空。", "This cannot be null."));

    public static Problem TooLarge => new("invalid-field", new("数值过大。", "This number is too large."));

    public static Problem Blank => new("invalid-field", new("不能为空白。", "This cannot be blank."));

    public static Problem TooLong(int longestText) =>
        new("invalid-field", new($"不能超过 {longestText} 个字符。", $"This is longer than {longestText} characters."));

    public static Problem ControlCharacter => new("invalid-field", new("含有控制字符。", "This holds a control character."));

    public static Problem ImplausibleDate(string text) =>
        new("invalid-field", new($"{text} 不是合理的日期，请核对年份。", $"{text} is not a plausible date. Check the year."));
}
