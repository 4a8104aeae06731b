using System.Text.RegularExpressions;

namespace EquityWorkflows.Domain;

/// <summary>Reads a position as the titles that it lists. 总经理助理 and 董事会办公室专员 only mention an office, and do not hold it.</summary>
internal static partial class Titles
{
    public static bool NamesAnOfficer(string? position) => In(position).Any(Officer().IsMatch);

    /// <summary>The standing that a STAR company confers. 核心技术（业务）骨干 is not it.</summary>
    public static bool NamesCoreStaff(string? position) => Lists(position, "核心技术人员");

    public static Ineligibility? BarIn(string? position)
    {
        if (In(position).Any(IndependentDirector().IsMatch))
        {
            return Ineligibility.IndependentDirector;
        }

        return In(position).Any(Supervisor().IsMatch) ? Ineligibility.Supervisor : null;
    }

    /// <summary>董事、销售经理 lists 销售经理, and does not list 经理.</summary>
    public static bool Lists(string? position, string title) =>
        position is not null && Separator().Split(position).Append(position).Any(held => held.Trim().Equals(title, StringComparison.OrdinalIgnoreCase));

    /// <summary>The titles held in the listed company itself.</summary>
    private static IEnumerable<string> In(string? position) =>
        position is null ? [] : Separator().Split(Staff().Replace(Former().Replace(position, "、"), "、")).Where(title => !OfASubsidiary().IsMatch(title));

    [GeneratedRegex(@"[、，,；;/／]|兼")]
    private static partial Regex Separator();

    /// <summary>A title that is no longer held, as in 副总经理（原监事）.</summary>
    [GeneratedRegex(
        @"(?<=^|[\s、，,；;/／（(])(原任?|曾任|前任|former )(?=公司|职工|独立|监事|董事|副?总经理|副?总裁|财务总监|director|independent)[^、，,；;/／）)]*",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Former();

    /// <summary>Someone who works for an officer or a board.</summary>
    [GeneratedRegex(
        @"(董事长|董事会?|监事会?|总经理|总裁|财务总监|董秘)(秘书)?(特别|高级|行政)?(助理|办公室|办|司机)|(董事长|监事会|总经理|总裁)秘书"
            + @"|(assistant|secretary) to [^,;/]*|(director|president|manager|secretary)('s)? (assistant|office)",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Staff();

    [GeneratedRegex(
        "董事|总经理|总裁|财务总监|财务负责人|董秘|高级管理人员|首席(执行|财务)官|director|president|chief|board secretary|general manager",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Officer();

    /// <summary>A listed company is always a 股份有限公司, so any other limited company is not it.</summary>
    [GeneratedRegex("子公司|分公司|事业部|(?<!股份)有限(责任)?公司|subsidiary", RegexOptions.IgnoreCase)]
    private static partial Regex OfASubsidiary();

    [GeneratedRegex("(?<!非)(独立(非执行)?董事|独董(?![办秘]))|(?<!non-?)independent director", RegexOptions.IgnoreCase)]
    private static partial Regex IndependentDirector();

    [GeneratedRegex("监事")]
    private static partial Regex Supervisor();
}
