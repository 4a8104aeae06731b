namespace EquityWorkflows.Domain;

internal static class RecordWords
{
    public static Text GrantDate => new("授予日", "the grant date");

    public static Text ShareholdersApproval => new("股东会通过日", "the shareholders' approval");

    public static Text Repurchase => new("回购", "repurchase");

    public static Text Approval => new("审批", "approval");

    public static Text Document => new("文件", "document");

    public static Text Task => new("待办", "task");

    public static Text Plan => new("激励计划", "plan");

    public static Text Participant => new("激励对象", "participant");

    public static Text Tranche => new("期次", "tranche");

    public static Text Part => new("授予部分", "part");

    public static Text Grant => new("授予", "grant");

    public static Text Round(int round) => new($"（第 {round} 批）", $", round {round}");

    public static Text TrancheOf(string? group, int number, Text release) =>
        new($"{(group is null ? "" : $" {group} 类")}第 {number} 个{release.Zh}期", $", {(group is null ? "" : $"class {group} ")}tranche {number}");

    public static Text DateMoved(DateOnly was) => new($"日期已变更，原为 {was.Iso()}。", $"This date has moved; it was {was.Iso()}.");

    public static Text DateFixed => new("日期现已确定。", "This date is now fixed.");
}
