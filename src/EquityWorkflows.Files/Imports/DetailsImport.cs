using System.Text.RegularExpressions;

namespace EquityWorkflows.Files;

/// <summary>People's identity documents, securities accounts and nationalities. <see cref="DetailsBook"/> checks what is read.</summary>
internal static partial class DetailsImport
{
    public static TableColumn Kind { get; } =
        new("document-kind", ListField.DocumentKind.Name(), "(身份)?证[件照](类[型别]|种类|名称)|kindofdocument|(document|id)(type|kind)");

    public static TableColumn Number { get; } =
        new(
            "document-number",
            ListField.DocumentNumber.Name(),
            "(居民|公民)?身份(证[件照]?)?(号码?)|(居民)?身份证|证[件照](号码?|编号)|身份证护照号码?|(document|id|idcard)(number|no)|nationalid",
            "护照(号码?)?|passport(number|no)?"
        );

    public static TableColumn Account { get; } =
        new(
            "securities-account",
            ListField.SecuritiesAccount.Name(),
            "([沪深][市a]?|a股|北交所|上海|深圳)?(证券|股东)[账帐][户号](号码?|代码)?|股东(代码|卡号)|securit(y|ies)account(number|no)?"
        );

    public static TableColumn Custodian { get; } = new("custodian", ListField.Custodian.Name(), "托管(单元|席位)([编代号]码|号)?|席位(号|代码)|custodyunit");

    public static TableColumn Nationality { get; } = new("nationality", ListField.Nationality.Name(), "国籍(或?地区)?|国家或?地区|nationality|citizenship");

    // Elsewhere a citizen's number may stand for an employee id. Here it is what is being given.
    private static TableColumn[] Person { get; } = [PersonColumns.Id with { Never = ["证件", "身份", "number", "card", "national"] }, PersonColumns.Name];

    private static TableShape Shape { get; } = new("details", [Person, [Nationality, Custodian, Account, Number]], Kind) { Keys = Person, ReadsRowsAs = true };

    private static Choices<DocumentKind> Kinds { get; } =
        Choices
            .Of<DocumentKind>()
            .Also(DocumentKind.ResidentId, "身份证", "二代身份证", "中国居民身份证", "ID card")
            .Also(DocumentKind.HongKongMacaoPermit, "回乡证")
            .Also(DocumentKind.TaiwanPermit, "台胞证")
            .Also(DocumentKind.PermanentResidence, "永久居留证", "外国人永久居留证")
            .Also(DocumentKind.Other, "其他");

    public static IReadOnlyList<PersonalDetails> Read(byte[] file, IEnumerable<RosterLine> people, SheetReading reading)
    {
        var table = SheetTable.Read(file, Shape, reading);
        table.PassOver(row => row.UnlessFilled(Kind, Number, Account, Custodian, Nationality));
        var (known, repeats) = (new KnownPeople(people, table), new RepeatedRows<string>());
        List<PersonalDetails> read = [];
        foreach (var row in table.Certain(new(NotInUse()) { Describes = AnyHeading() }))
        {
            var given = new PersonalDetails("", KindOf(row), Code(row, Number), Code(row, Account), Code(row, Custodian), row.OptionalText(Nationality));
            if (known.Find(row) is { } person && repeats.IsNew(person, row, PersonColumns.Position(row), () => Text.Plain(person), given))
            {
                read.Add(given with { Person = person });
            }
        }

        return table.Finish(read);
    }

    /// <summary>"护照" alone does not say whose it is.</summary>
    private static DocumentKind? KindOf(TableRow row)
    {
        if (!row.Has(Kind) || Kinds.Find(row[Kind].Text) is not null)
        {
            return row.Has(Kind) ? Kinds.Find(row[Kind].Text) : null;
        }

        SheetOption[] options = [.. Enum.GetValues<DocumentKind>().Select(kind => new SheetOption(kind.Code(), kind.Name()))];
        return row.Translated(row.Header[Kind], Kinds.Unknown("invalid-document", row[Kind].Text), options) is { } answer ? Kinds.Find(answer) : null;
    }

    /// <summary>Excel keeps 15 digits of a number, and what it leaves can pass a check digit by chance.</summary>
    private static string? Code(TableRow row, TableColumn column)
    {
        if (row[column] is { Kind: CellKind.Number, Text.Length: > 15 })
        {
            row.Refuse(
                column,
                "id-mangled",
                "该号码被 Excel 存成了数字，第 15 位之后已丢失。请把该列设为文本后重新填写。",
                "Excel holds this as a number, and has lost all after 15 digits. Format the column as text and enter it again."
            );
            return null;
        }

        return row.Has(column) ? row.Id(column) : null;
    }

    [GeneratedRegex("作废|删除|销户|失效|过期|休眠|void|closed|expired")]
    private static partial Regex NotInUse();

    // A staff list has many columns, and none makes a person's own number any less theirs.
    [GeneratedRegex("")]
    private static partial Regex AnyHeading();
}
