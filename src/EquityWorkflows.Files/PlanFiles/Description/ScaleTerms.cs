using static EquityWorkflows.Files.TermBuilder;

namespace EquityWorkflows.Files;

/// <summary>The ratings of people and units, and the rounding of what they give.</summary>
internal static class ScaleTerms
{
    private static readonly Rows Grades = new(T("", "比例", "Ratio", Ratio), 30, Starts: 4, Key: T("_key", "等级", "Grade", Words with { Example = "A、A/B" }));

    private static readonly Term[] OfAScale =
    [
        Pick("by", "考核结果", "Results are", C("grades", "按等级", "Grades"), C("bands", "按分数或达成率分档", "Bands of a score or an attainment")),
        T("grades", "等级", "Grade", Grades).Needed(),
        T("bands", "分档", "Bands", new Rows(T("", "第 {n} 档", "Band {n}", "band"), 20, Starts: 2))
            .Needed()
            .Hinting("低于最低一档的，比例为 0。", "Below the lowest band the ratio is 0."),
    ];

    private static readonly OneValue Way = OneOf(C(ShareRounding.Down, "向下取整", "Down"), C(ShareRounding.Nearest, "四舍五入", "To the nearest")),
        WorkingDays = Figure("个工作日", "working days");

    public static TermSection[] Sections { get; } =
    [
        new(
            "ratings",
            T("person", "个人层面绩效考核", "Personal rating", "scale").Else("不考核，比例为 100%", "None, so the ratio is 100%").Moving(),
            T("by-job", "另有标准的岗位", "Jobs with a scale of their own", new Rows(T("", "岗位", "Job", "job"), 10, Key: T("_key", "名称", "Name", Words)))
                .Rare(),
            T("unit", "子公司或部门层面考核", "Unit rating", "scale").Else("不考核，比例为 100%", "None, so the ratio is 100%").Moving().Rare(),
            T("exempt-units", "不作单位考核的单位", "Units that are not rated", new Several(Words)).Rare(),
            T(
                    "matrix",
                    "单位与个人等级合并确定的比例",
                    "One ratio for both grades",
                    new Rows(T("", "个人等级", "Personal grade", Grades), 30, Key: T("_key", "单位等级", "Unit grade", Words))
                )
                .Rare(),
            T("appeals", "申诉", "Appeals", "appeals").Rare()
        )
        {
            Formula = ratings => ratings["matrix"].IsGiven ? ByTheMatrix(ratings["exempt-units"].IsGiven) : null,
        },
        new("scale", OfAScale),
        new(
            "job",
            [
                T("positions", "适用的职务", "For the positions", new Several(Words with { IsOneToALine = true }))
                    .Hinting("每行一个，与名单中的写法一致。", "One to a line, as the roster writes them."),
                T("classes", "适用的人员类别", "For the classes", new Several(Words)).Rare(),
                .. OfAScale,
            ]
        ),
        new(
            "band",
            T("at-least", "不低于", "At least", new OneValue(ValueKind.Target)).Needed(),
            T("ratio", "比例", "Ratio", Ratio with { Choices = [C("itself", "即分数或达成率本身", "The score or attainment itself")] }).Needed(),
            T("grade", "等级", "Grade", Words)
        )
        {
            IsOneLine = true,
        },
        new(
            "appeals",
            T("tell-days", "告知考核结果", "To tell people their rating", WorkingDays).Needed(),
            T("appeal-days", "提出申诉", "To appeal", WorkingDays).Needed(),
            T("review-days", "复核", "To review", WorkingDays).Needed()
        ),
        new(
            "rounding",
            T("tranches", "各期数量的零股", "Odd shares when a grant is cut into tranches", Way).Else("down").Moving(),
            T("released", "实际{release}数量（计划数量 × 各层面比例）的零股", "Odd shares of planned × company × unit × person", Way).Else("down").Moving(),
            T("price-decimals", "调整后的价格四舍五入至", "An adjusted price is rounded to", Decimals).Else("2").Moving(),
            T("company-ratio-decimals", "公司层面比例（百分数）先保留", "The company ratio, in percent, is first rounded to", Decimals)
                .Else("不取整", "Not rounded"),
            T("company-ratio", "公司层面比例的取整方式", "It is rounded", Way).Else(own => own["company-ratio-decimals"].IsGiven ? "nearest" : null).Moving()
        ),
    ];

    private static Text ByTheMatrix(bool hasExempt) =>
        new Text("按单位与个人等级合并确定的比例计算，两者各自的比例不再适用", "The ratio for both grades applies, in place of each grade's own")
        + (hasExempt ? new("；不作单位考核的，按其中最高的一行", ". People in a unit that is not rated take the best row") : Text.Plain(""));
}
