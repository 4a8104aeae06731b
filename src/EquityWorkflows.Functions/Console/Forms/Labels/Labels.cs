namespace EquityWorkflows.Functions;

/// <param name="Blank">What it means to leave the field blank.</param>
internal sealed record Label(Text Name, Text? Unit = null, Text? Hint = null, Text? Blank = null);

/// <summary>What each field is called, in the terms that filings use. A key is a field's name, or a record's and a field's where one record needs its own words.</summary>
internal static partial class Labels
{
    public static readonly Text Shares = CountUnit.Shares.One,
        Percent = Text.Plain("%");

    private static readonly Text Yuan = new("元", "yuan"),
        PerShare = new("元/股", "yuan a share"),
        Votes = new("票", "votes");

    private static readonly Lazy<Dictionary<string, Label>> All = new(() =>
        Common()
            .Concat(OfGrants())
            .Concat(OfLife())
            .Concat(OfCompany())
            .Concat(OfAccounts())
            .Concat(OfHistory())
            .Concat(OfDeadlines())
            .Concat(OfPapers())
            .Concat(OfSecurity())
            .ToDictionary()
    );

    public static Label Of(Type record, string field) => Find(record, field) ?? new(Text.Plain(field));

    public static Label? Find(Type record, string field) => All.Value.GetValueOrDefault($"{record.Name}.{field}") ?? All.Value.GetValueOrDefault(field);

    private static (string, Label) L(string key, string zh, string en, Text? unit = null, Text? hint = null, Text? blank = null) =>
        (key, new(new(zh, en), unit, hint, blank));

    private static Text H(string zh, string en) => new(zh, en);

    private static (string, Label)[] Common() =>
        [
            L("plan", "激励计划", "Plan"),
            L("part", "授予部分", "Part"),
            L("grant", "授予批次", "Grant"),
            L("tranche", "期次", "Tranche"),
            L("person", "激励对象", "Participant"),
            L("on", "日期", "Date"),
            L("year", "年度", "Year"),
            L("shares", "数量", "Shares", Shares),
            L("price", "价格", "Price", PerShare),
            L("amount", "金额", "Amount", Yuan),
            L("name", "姓名", "Name"),
            L("email", "邮箱", "Email"),
            L("reason", "理由", "Reason"),
            L("note", "备注", "Note"),
            L("step", "步骤", "Step"),
            L("kind", "类型", "Kind"),
            L("approval", "审批事项", "Request"),
            L("instrument", "激励工具", "Instrument"),
            L("language", "邮件语言", "Language of mail"),
            L("resolution", "会议决议", "The meeting's resolution"),
            L("Resolution.on", "会议日期", "Date of the meeting"),
            L(
                "reference",
                "会议名称或公告编号",
                "Meeting or announcement",
                hint: H("如：第五届董事会第八次会议", "Such as: the eighth meeting of the fifth board")
            ),
            L("document", "决议文件", "The signed resolution"),
            L(
                "published",
                "与已公告的数字核对",
                "Check against published figures",
                hint: H("已经公告的，填入后会与计算结果比较。", "Where figures were announced, they are compared with the computed ones.")
            ),
            L("Published.shares", "已公告的数量", "Published shares", Shares),
            L("Published.price", "已公告的价格", "Published price", PerShare),
            L("Published.amount", "已公告的金额", "Published amount", Yuan),
            L("Published.people", "与计算结果不同的个人", "People whose published figure differs"),
            L(
                "Published.reason",
                "沿用已公告数字的理由",
                "Why the published figure stands",
                hint: H("有差异而不填理由的，不予登记。", "Without a reason, a difference is refused.")
            ),
            .. new[] { nameof(ProposeGrant), nameof(ProposeTranche), nameof(ProposeAdjustment), nameof(ProposeRepurchase) }.Select(record =>
                L(
                    record + ".resolution",
                    "董事会已经开会通过",
                    "The board has already met and passed this",
                    hint: H("填写后直接生效，不再发邮件请审批人表决。", "It then takes effect at once, and no approver is mailed.")
                )
            ),
        ];
}
