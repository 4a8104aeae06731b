namespace EquityWorkflows.Files;

internal sealed partial class TableRow
{
    private static readonly Text LeftOut = new("不导入", "Left out"),
        Unfilled = new("未填写", "Not filled in");

    private Text? passedOver;
    private string? choice;
    private bool isHeld;

    public RowRole Role { get; set; }

    /// <summary>Starts the keys of choices about its sheet.</summary>
    public string Scope { get; init; } = "";

    public string Key => $"{Scope}row-{Number}";

    /// <summary>A person has asked for this very row, so it is not doubted.</summary>
    public bool IsChosen => choice is not (null or Answer.Out);

    /// <summary>The person, reason or metric that they said it is.</summary>
    public string? ReadAs => choice?.StartsWith(Answer.As, StringComparison.Ordinal) == true ? choice[Answer.As.Length..] : null;

    /// <summary>The person whom a reference in the row names, whoever paid.</summary>
    public string? Referenced { get; set; }

    public bool IsLeftOut => passedOver == LeftOut;

    /// <summary>It is passed over only because its answer is not filled in.</summary>
    public bool IsBlank => passedOver == Unfilled;

    /// <summary>What was made of it, where the cells alone would not say.</summary>
    public Text? Remark { get; set; }

    public RowState State =>
        this switch
        {
            { Role: RowRole.Header } => RowState.Heading,
            { isHeld: true } => RowState.InDoubt,
            { Role: RowRole.Data, passedOver: null } => RowState.Read,
            _ => RowState.PassedOver,
        };

    public Text Fate =>
        isHeld
            ? new("待确认", "In doubt")
            : passedOver
                ?? Role switch
                {
                    RowRole.Data => new("导入", "Imported"),
                    RowRole.Header => new("表头", "Header"),
                    RowRole.Title => new("标题", "Title"),
                    RowRole.Note => new("说明", "Note"),
                    RowRole.Section or RowRole.Group => new("分组", "Section"),
                    RowRole.Reserve => new("预留部分", "Reserve"),
                    _ => new("合计", "Total"),
                };

    /// <summary>The reason to pass over a row that has none of these columns filled in.</summary>
    public Text? UnlessFilled(params TableColumn[] answers) => answers.Any(Has) ? null : Unfilled;

    /// <summary>Takes up the person's choice about this row.</summary>
    public void Heed()
    {
        choice = table.Reading.Chosen(Key, value =>
            value is Answer.In or Answer.Out || (header.Shape.ReadsRowsAs && value.StartsWith(Answer.As, StringComparison.Ordinal))
        );
        Role = IsChosen ? RowRole.Data : Role;
        passedOver = choice == Answer.Out ? LeftOut : null;
    }

    public void PassOver(Text? why) => passedOver ??= why;

    /// <summary>Leaves the row out if a doubt about it has that answer, and holds it back if it has none.</summary>
    public void SetAside(string? answer) => (isHeld, passedOver) = (answer is null, answer is null ? passedOver : LeftOut);

    /// <summary>Raises a doubt about this row alone. Any answer is a choice about the row, which was heeded before it was read.</summary>
    public void Doubt(int position, Problem doubt, params IReadOnlyList<SheetOption> options) =>
        SetAside(table.Ask(Key, doubt with { Place = Place(position) }, [.. options.Where(o => o.Value != choice), Answer.LeaveOutRow]));

    public Text Place(int position = -1) => header.Sheet.Place(Number, position);
}
