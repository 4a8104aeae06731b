namespace EquityWorkflows.Files;

/// <summary>The headline figures of an approval, the working behind them, and their fingerprint.</summary>
internal static class WorkingTable
{
    public static PrintTable Of(Plan plan, Approval approval) =>
        new(
            new("计算过程", "Working"),
            new("主要数据及计算过程", "The figures and their working"),
            [new("内容", "Item"), new("依据", "Clause")],
            [
                .. approval.Figures.Headlines(plan).Select(h => PrintRow.Of(h.Label + new Text("：", ": ") + h.Value)),
                .. approval.Figures.Working.Count > 0 ? [PrintRow.Section(new("计算过程", "Working"))] : Array.Empty<PrintRow>(),
                .. approval.Figures.Working.Select(w =>
                    PrintRow.Of(Text.Plain(new string('\u3000', w.Depth)) + w.Text, w.Clause is { } clause ? Citations.Of(clause) : default(PrintCell))
                ),
            ]
        )
        {
            Notes =
            [
                new Text($"审批 {approval.Id}：", $"Approval {approval.Id}: ")
                    + approval.Status.Name()
                    + Text.Plain(approval.Closed is { } closed ? $" ({closed.On.Iso()})" : ""),
                new($"数据指纹：{approval.Fingerprint}", $"Fingerprint of the figures: {approval.Fingerprint}"),
            ],
        };
}
