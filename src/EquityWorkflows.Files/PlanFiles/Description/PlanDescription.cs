using static EquityWorkflows.Files.TermBuilder;

namespace EquityWorkflows.Files;

/// <summary>Terms of the top level that a draft treats together.</summary>
internal sealed record TermChapter(string Id, Text Title, params Term[] Terms);

/// <summary>
/// Every term of a plan file, in the order of a draft's chapters. The reader's keys, the JSON Schema, the editor and the plain words all come from
/// here.
/// </summary>
internal static class PlanDescription
{
    /// <summary>What any section, and any term of one, may carry besides its value.</summary>
    public static string[] Notes { get; } = ["clause", "assumed"];

    public static IReadOnlyList<TermChapter> Chapters { get; } =
    [
        new(
            "plan",
            new("总则与激励对象", "The plan and its people"),
            T("name", "计划名称", "Name", Words).Needed().Own(),
            T("board", "上市板块", "Board", OneOf(All<Board>())).Needed(),
            T("share-capital", "草案公告时的股本总额", "Share capital at the draft", Count with { Unit = CountUnit.Shares.One, Example = "2亿" })
                .Own()
                .Else("未填写，数量上限无法检查", "Not given, so the limits on size go unchecked"),
            T("life-months", "有效期最长", "Longest life", Months).Needed(),
            T("state-controlled", "国有控股", "State-controlled", YesOrNo).Else("false"),
            T("par", "每股面值", "Par value", Yuan).Else("1").Rare(),
            T("cap", "全部计划占股本总额的上限", "Cap on all live plans", Percent).Else("按所在板块的规定", "As the board's rules set it").Rare(),
            T("other-live-shares", "本系统之外仍有效的计划", "Live plans that are run elsewhere", Count with { Unit = CountUnit.Shares.One })
                .Else("0")
                .Own()
                .Rare(),
            T("eligibility", "激励对象的资格", "Who may take part", "eligibility").Rare()
        ),
        new(
            "grants",
            new("数量、价格与分期安排", "Shares, prices and schedules"),
            T("grants", "首次授予", "First grants", new Rows(T("", "首次授予", "First grant", "grant"), 10, Key: GrantingTerms.GrantId)).Needed(),
            T("reserve", "预留部分", "The reserve", "reserve").Else("不设预留", "There is none").Rare()
        ),
        new(
            "dates",
            new("授予期限与敏感期", "The time to grant, and blackouts"),
            T("blackouts", "敏感期", "Blackouts", "blackouts"),
            T("grant-window", "授予期限", "The time to grant", "grant-window"),
            T("before-approval", "生效程序", "Steps before the vote", "before-approval").Rare(),
            T(
                    "windows-shifted",
                    "各期的月数自起算日的次日起算",
                    "Windows count from the day after",
                    Flag(no: new("否，自起算日当日起算", "No, from the day itself"))
                )
                .Else("false")
                .Moving()
                .Rare()
        ),
        new(
            "gates",
            new("公司层面业绩考核", "Company targets"),
            T("gates", "业绩条件", "Gates", new Rows(T("", "业绩条件", "Gate", "gate"), 20, Key: GateTerms.GateName))
        ),
        new(
            "ratings",
            new("个人与单位考核", "Personal and unit ratings"),
            T("ratings", "考核办法", "Ratings", "ratings"),
            T("rounding", "取整", "Rounding", "rounding").Rare()
        ),
        new("instruments", new("股票来源、限售与调整方法", "Source, locks and adjustments"), T("instruments", "激励工具", "Instruments", "instruments")),
        new(
            "changes",
            new("异动与回购", "Leavers, incidents and repurchase"),
            T("leavers", "激励对象发生异动", "When a participant leaves or changes post", "leavers"),
            T("incidents", "公司发生异动", "Company events", "incidents").Rare(),
            T("repurchase", "回购注销", "Repurchase", "repurchase").Where(plan => plan.HasStock),
            T("board-may-cancel-tranches", "董事会可自行取消尚未办理的期次", "The board may cancel tranches by itself", YesOrNo).Else("false").Rare()
        ),
    ];

    public static Term Root { get; } = T("", "激励计划", "The plan", "plan").Needed();

    public static IReadOnlyDictionary<string, TermSection> Sections { get; } =
        new TermSection[]
        {
            new("plan", [.. Chapters.SelectMany(chapter => chapter.Terms)]),
            new(
                "eligibility",
                T(
                        "excludes-major-holders",
                        "持股 5% 以上股东、实际控制人及其配偶、父母、子女",
                        "Holders of 5%, controllers and their family",
                        OneOf(
                            YesOrNo.Choices[0] with
                            {
                                Name = new("不得参加", "May not take part"),
                            },
                            YesOrNo.Choices[1] with
                            {
                                Name = new("可以参加", "May take part"),
                            }
                        )
                    )
                    .Else("true"),
                T("above-one-percent", "经特别决议可超过 1% 的人员（工号）", "Ids allowed above 1% by special resolution", new Several(Words)).Own()
            ),
        }
            .Concat(DateTerms.Sections)
            .Concat(GrantingTerms.Sections)
            .Concat(GateTerms.Sections)
            .Concat(ScaleTerms.Sections)
            .Concat(InstrumentRuleTerms.Sections)
            .Concat(ChangeTerms.Sections)
            .ToDictionary(section => section.Name);

    /// <summary>The keys that the reader takes in a section, besides the notes.</summary>
    public static string[] KeysOf(string section) =>
        section == "cited"
            ? ["value"]
            : [.. section == "plan" ? ["version"] : Array.Empty<string>(), .. Sections[section].Terms.Where(term => !term.IsPick).Select(term => term.Key)];
}
