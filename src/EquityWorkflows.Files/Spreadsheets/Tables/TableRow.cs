namespace EquityWorkflows.Files;

/// <summary>One row's cells by column. A cell that cannot be read gives null and leaves a problem with the table.</summary>
internal sealed partial class TableRow(SheetTable table, TableHeader header, TableUnits units, SheetRow source)
{
    public TableHeader Header => header;

    public TableUnits Units => units;

    public SheetRow Source => source;

    /// <summary>The words of the section row that this row comes under.</summary>
    public string? Section { get; init; }

    public int Number => source.Number;

    public SheetCell this[TableColumn column] => source[header[column]];

    public bool Has(TableColumn column) => !this[column].IsBlank;

    /// <summary>The words in the columns that are not read, folded.</summary>
    /// <param name="except">Words of the headings to leave out.</param>
    public string Remarks(params string[] except) =>
        CellText.Fold(
            string.Join(
                '|',
                header
                    .Unread.Where(at => !except.Any(header.Headings[at].Text.Contains))
                    .Select(at => source[at])
                    .Where(cell => !cell.IsFigure)
                    .Select(cell => CellText.Clip(cell.Text, 200))
            )
        );

    public void Refuse(TableColumn column, string code, string zh, string en) => Refuse(header[column], new(code, new(zh, en)));

    public void Refuse(int position, Problem problem) => table.Refuse(problem with { Place = Place(position) });

    /// <summary>Asks something once of the whole table.</summary>
    public string? AskOnce(string key, int position, Problem doubt, params SheetOption[] options) =>
        table.Ask(header.Scope + key, doubt with { Place = header.Place(position) }, options);

    public string? OptionalText(TableColumn column) => Has(column) ? Text(column) : null;

    public string? Text(TableColumn column) => Cell(column) is { } cell ? CellText.Unspaced(cell.Text) : null;

    public DateOnly? Date(TableColumn column)
    {
        if (Cell(column) is not { } cell)
        {
            return null;
        }

        var problem = SheetDates.Parse(cell, header.Sheet.From1904, out var date);
        if (problem?.Code == "date-ambiguous")
        {
            SheetOption[] orders = [new("month-first", new("月在前", "the month comes first")), new("day-first", new("日在前", "the day comes first"))];
            if (table.Ask($"{header.Scope}dates-{Sheet.Letters(header[column])}", problem with { Place = Place(header[column]) }, orders) is not { } order)
            {
                return null;
            }

            problem = SheetDates.Parse(cell, header.Sheet.From1904, out date, order == "day-first");
        }

        return Passes(header[column], problem) ? date : null;
    }

    /// <summary>An id as written, unless Excel has visibly changed it.</summary>
    public string? Id(TableColumn column)
    {
        if (Cell(column) is not { } cell)
        {
            return null;
        }

        var id = CellText.Narrow(cell.Text);
        if (cell.Kind == CellKind.Date || SheetFigure.IsScientific(id) || IsRoundedCitizenNumber(id))
        {
            Refuse(
                column,
                "id-mangled",
                $"编号“{id}”已被 Excel 改成数字或日期，原值已丢失。请把该列设为文本后重新填写。",
                $"Excel turned this id into {id}, and the original is lost. Format the column as text and enter it again."
            );
            return null;
        }

        return id is [.. var whole, '.', '0'] && whole.Length > 0 && whole.All(char.IsAsciiDigit) ? whole : id;
    }

    private SheetCell? Cell(TableColumn column)
    {
        if (Has(column))
        {
            return Cell(header[column]);
        }

        Refuse(column, "value-missing", $"未填写{column.Name.Zh}。", $"\"{column.Name.En}\" is empty.");
        return null;
    }

    private SheetCell? Cell(int position)
    {
        var cell = source[position];
        if (cell.Has(CellMarks.Unsaved))
        {
            return Typed(
                position,
                new(
                    "formula-unsaved",
                    new(
                        $"公式 {cell.Text} 没有保存计算结果。可用 Excel 打开后重新保存，或填入它的值。",
                        $"The formula {cell.Text} has no saved result. Open the file in Excel and save it, or give its value."
                    )
                )
            );
        }

        Problem? problem = cell switch
        {
            { IsError: true } => new(
                "cell-error",
                new(
                    $"单元格显示错误 {CellText.Clip(cell.Text)}。请更正公式或填入数值。",
                    $"The cell shows the error {CellText.Clip(cell.Text)}. Mend the formula or enter the value."
                )
            ),
            { Text.Length: > FileLimits.ValueCharacters } => new(
                "value-too-long",
                new($"内容超过 {FileLimits.ValueCharacters} 个字符。", $"The value is longer than {FileLimits.ValueCharacters} characters.")
            ),
            _ when GarbledText.Is(cell.Text) => new(
                "text-garbled",
                new(
                    $"“{CellText.Clip(cell.Text)}”含有乱码。请把原文件另存为 xlsx。",
                    $"\"{CellText.Clip(cell.Text)}\" has characters that were lost in saving. Save the original as xlsx."
                )
            ),
            _ => null,
        };
        return Passes(position, problem) ? cell : null;
    }

    /// <summary>What a person says that a word means. One answer serves for every cell of the column that has the word.</summary>
    public string? Translated(int position, Problem doubt, SheetOption[] options)
    {
        var first = header.FirstWith.GetValueOrDefault((position, source[position].Text)) ?? (header.FirstWith[(position, source[position].Text)] = this);
        var answer = table.Ask($"{Scope}word-{Sheet.Letters(position)}{first.Number}", doubt with { Place = first.Place(position) }, options);
        if (answer is null)
        {
            SetAside(null);
        }

        Remark = answer is null ? Remark : new Text("按", "Read as ") + Array.Find(options, option => option.Value == answer)!.Label + new Text("读取", "");
        return answer;
    }

    /// <summary>The value that a person gives for a cell that cannot be read as it is.</summary>
    private SheetCell? Typed(int position, Problem doubt) =>
        table.Ask(
            $"{Scope}cell-{Sheet.Letters(position)}{Number}",
            doubt with
            {
                Place = Place(position),
                Message = doubt.Message + new Text("不写单位的，按该列的单位。", " A bare figure is taken in the column's unit."),
            },
            []
        )
            is { } typed
            ? SheetCell.Of(CellText.Clip(typed, FileLimits.ValueCharacters))
            : null;

    private bool Passes(int position, Problem? problem)
    {
        if (problem is not null)
        {
            Refuse(position, problem);
        }

        return problem is null;
    }

    // Excel keeps 15 digits, so an 18-digit citizen number ends in 000 and fails its check digit (GB 11643).
    private static bool IsRoundedCitizenNumber(string id) =>
        id.Length == 18 && id.EndsWith("000", StringComparison.Ordinal) && id.All(char.IsAsciiDigit) && !DetailsRules.PassesItsCheck(id);
}
