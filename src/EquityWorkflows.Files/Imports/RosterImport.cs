using System.Net.Mail;

namespace EquityWorkflows.Files;

internal static class RosterImport
{
    private const string Granted = "(本次|首次|预留|实际|拟|调整[前后]的?)*(获授|授予|获配|分配|激励|认购)的?";
    private const string Instrument = "(第[一二]类)?(限制性股票|股票期权|期权|股票|股份|权益)";

    public static TableColumn Shares { get; } =
        new(
            new("获授数量", "Shares"),
            $"{Granted}({Instrument})?的?(总?数量|总?股数|份数|份额|总量|数)|{Granted}{Instrument}|(numberof|noof)?(shares|options)(granted|awarded)?|(granted|awarded|grant)(shares|options|quantity)",
            $"({Instrument})?(数量|股数|份数)|{Instrument}数?|授予量|quantity|qty|sharecount|restrictedshares|stockoptions",
            $".*(获授|授予).*(数量|股数)"
        )
        {
            Never = ["占", "比例", "%", "percent", "已解", "已归属", "已行权", "已获授"],
        };

    public static TableColumn Email { get; } =
        new(new("邮箱", "Email"), "(公司|工作|企业|员工|联系)?(电子)?(邮箱|邮件|信箱)(地址)?|电邮|(work|company)?e?mail(address)?", "(个人|私人)邮箱");

    public static TableColumn Position { get; } =
        new(new("职务", "Position"), "(现任|担任)?职务(名称)?|position|jobtitle", "职位(名称)?|title", "岗位(名称)?|任职|role|post");

    public static TableColumn Unit { get; } =
        new(
            new("所属单位", "Unit"),
            "(所属|所在|任职|考核|工作)?(单位|业务单元)(名称)?|(business)?unit",
            "(所属|所在|任职)?(分?子?公司|事业部)(名称)?|subsidiary|company|division|entity",
            "(所属|所在)?部门(名称)?|department|dept"
        );

    public static TableColumn Class { get; } = new(new("激励对象类别", "Class"), "激励对象(类别|类型|分类)|(participant)?class");

    public static TableColumn HiredOn { get; } =
        new(new("入职日期", "Hired on"), "(入职|入司|到岗)(日期|时间|日)|hired(on)?|hiredate|dateofhire|join(ing)?date");

    public static TableColumn Officer { get; } =
        new(new("是否董事或高管", "Officer"), "是否为?(董事?[或及和]?)?(高管|高级管理人员)|是否为?董监?高|(is)?officer");

    public static TableColumn Ineligible { get; } = new(new("不得参与的情形", "Ineligible"), "不得参与的?情形|ineligible|ineligibility");

    private static TableShape Shape { get; } =
        new(
            [
                [PersonColumns.Name],
                [Shares],
            ],
            PersonColumns.Id,
            Email,
            Position,
            Unit,
            Class,
            HiredOn,
            Officer,
            Ineligible
        )
        {
            Keys = PersonColumns.Either,
            Sum = (Shares, Dimension.Shares),
        };

    private static Choices<bool> YesOrNo { get; } =
        new Choices<bool>().Add(true, new("是", "Yes"), "y", "true", "1", "√", "✓").Add(false, new("否", "No"), "n", "false", "0", "×", "不是");

    private static Choices<Ineligibility> Bars { get; } = Choices.Of<Ineligibility>();

    public static IReadOnlyList<RosterLine> Read(byte[] file)
    {
        var table = SheetTable.Read(file, Shape);
        var hasIds = table.Rows.Any(row => row.Has(PersonColumns.Id));
        Dictionary<string, int> seen = [];
        List<RosterLine> lines = [];
        foreach (var row in table.Rows)
        {
            var id = hasIds ? row.Id(PersonColumns.Id) : null;
            var name = row.Text(PersonColumns.Name);
            id = hasIds ? id : name;
            if (id is not null && !seen.TryAdd(CellText.Fold(id), row.Number))
            {
                var first = seen[CellText.Fold(id)];
                row.Refuse(
                    row.Header[hasIds ? PersonColumns.Id : PersonColumns.Name],
                    hasIds
                        ? new("id-repeated", new($"工号 {id} 与第 {first} 行重复。", $"The id {id} is a duplicate of row {first}."))
                        : new(
                            "name-repeated",
                            new($"{name} 与第 {first} 行同名。请增加工号列加以区分。", $"{name} is also in row {first}. Add an id column to tell them apart.")
                        )
                );
            }

            // A line with a fault is never handed out, since Finish throws.
            lines.Add(
                new(
                    id ?? "",
                    name ?? "",
                    row.Shares(Shares) ?? 0,
                    Address(row, Email),
                    row.OptionalText(Position),
                    row.OptionalText(Unit),
                    row.OptionalText(Class),
                    row.Has(HiredOn) ? row.Date(HiredOn) : null,
                    row.Has(Officer) ? YesOrNo.Read(row, Officer, "value-unknown") : null,
                    row.Has(Ineligible) && YesOrNo.Find(row[Ineligible].Text) != false ? Bars.Read(row, Ineligible, "value-unknown") : null
                )
            );
        }

        return table.Finish(lines);
    }

    public static string? Address(TableRow row, TableColumn column)
    {
        if (row.OptionalText(column) is not { } text)
        {
            return null;
        }

        var written = CellText.Narrow(text).Replace("mailto:", "", StringComparison.OrdinalIgnoreCase).TrimEnd(';', ',');
        if (
            written.Count('@') == 1
            && MailAddress.TryCreate(written, out var address)
            && address.Host.Trim('.').Contains('.')
            && (address.DisplayName.Length == 0 || written.Contains('<'))
        )
        {
            return address.Address;
        }

        row.Refuse(column, "email-invalid", $"“{CellText.Clip(text)}”不是一个邮箱地址。", $"\"{CellText.Clip(text)}\" is not one email address.");
        return null;
    }
}
