namespace EquityWorkflows.Domain;

internal static class LedgerRefusals
{
    public static Problem Overtaken(long number, DateOnly day, Text name) =>
        new(
            "overtaken",
            new(
                $"与第 {number} 条记录（{day.Iso()} {name.Zh}）冲突。请先冲销该条，登记本事项后再重新登记。",
                $"This conflicts with entry {number} ({day.Iso()}, {name.En}). Reverse that entry, record this, and enter it again."
            )
        );

    public static Problem CompanyNotFound => new("company-not-found", new("没有这家公司。", "There is no such company."));

    public static Problem TooLarge =>
        new("too-large", new("数值过大，无法计算。请核对数量和金额。", "The figures are too large to calculate with. Check the quantities and amounts."));

    public static Problem NoSuchEntry(long number) =>
        new("not-found", new($"第 {number} 条记录不存在或已冲销。", $"Entry {number} does not exist or is already reversed."));

    public static Problem NotReversible(long number) => new("not-reversible", new($"第 {number} 条记录不能冲销。", $"Entry {number} cannot be reversed."));

    public static Problem EntryHasDependents(long number, Text name) =>
        new(
            "entry-has-dependents",
            new($"第 {number} 条记录（{name.Zh}）以此为依据，请先冲销该条。", $"Entry {number} ({name.En}) rests on this one. Reverse that entry first.")
        );
}
