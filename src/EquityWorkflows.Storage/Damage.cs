namespace EquityWorkflows.Storage;

/// <summary>Stored data that this release cannot use. It stops its own company, and no other.</summary>
public sealed class UnreadableRecordException(Problem problem) : Exception(problem.In(Language.En))
{
    public Problem Problem { get; } = problem;

    /// <summary>What is wrong, worded for a record that is in a backup.</summary>
    internal Text Cause { get; init; } = problem.Message;
}

internal static class Damage
{
    public const string Code = "record-damaged";

    public static UnreadableRecordException In(string company, string zh, string en) =>
        new(new(Code, new($"公司 {company} 的记录已损坏：{zh}。请从备份恢复。", $"The record of {company} is damaged: {en}. Restore it from a backup.")))
        {
            Cause = new($"备份中{zh}。", $"In it, {en}."),
        };

    public static UnreadableRecordException Newer(string company, long entry) =>
        new(
            new(
                "record-too-new",
                new(
                    $"公司 {company} 的第 {entry} 条记录由更新的版本写入，请升级本产品。",
                    $"Entry {entry} of {company} was written by a later release. Upgrade to read it."
                )
            )
        );
}
