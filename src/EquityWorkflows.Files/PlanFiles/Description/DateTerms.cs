using System.Globalization;
using static EquityWorkflows.Files.TermBuilder;

namespace EquityWorkflows.Files;

/// <summary>Blackouts, the time to grant, and the steps before the vote.</summary>
internal static class DateTerms
{
    public static TermSection[] Sections { get; } =
    [
        new(
            "blackouts",
            T("regime", "适用的规则", "The rules that apply", OneOf([.. BlackoutRule.Regimes.Reverse().Select(regime => Regime(regime.Key, regime.Value))]))
                .Else("2024")
                .Moving(),
            T("annual-days", "年度报告、半年度报告公告前", "Before an annual or half-year report", Days).Following(OfRegime(rule => rule.AnnualDays)).Rare(),
            T("quarterly-days", "季度报告公告前", "Before a quarterly report", Days).Following(OfRegime(rule => rule.QuarterlyDays)).Rare(),
            T("forecast-days", "业绩预告、业绩快报公告前", "Before a forecast or flash results", Days).Following(OfRegime(rule => rule.ForecastDays)).Rare(),
            T(
                    "trading-days-after-disclosure",
                    "重大事件自发生至披露之日，再加",
                    "From a material event to its disclosure, plus",
                    Figure("个交易日", "trading days")
                )
                .Following(OfRegime(rule => rule.TradingDaysAfterDisclosure))
                .Rare(),
            T("quarterly-from-booking", "季度报告推迟的，自原预约日起算", "A postponed quarterly report counts from its booked date", YesOrNo)
                .Else("未规定：这些日子不得授予，但仍计入授予期限", "Not stated: those days bar a grant, and still count towards the time to grant")
                .Moving()
                .Rare()
        )
        {
            ShortFor = "regime",
        },
        new(
            "grant-window",
            T("days", "完成授予、公告及所需登记的期限", "To grant, announce and register where needed", Days).Else("60").Moving(),
            T("skips-blackouts", "敏感期不计入该期限", "Blackout days do not count", YesOrNo).Else("true").Moving(),
            T(
                    "after-conditions",
                    "起算日",
                    "It counts from",
                    OneOf(
                        YesOrNo.Choices[1] with
                        {
                            Name = new("股东会审议通过之日", "The shareholders' vote"),
                        },
                        YesOrNo.Choices[0] with
                        {
                            Name = new("授予条件成就之日", "The day the grant conditions are met"),
                        }
                    )
                )
                .Else("false")
                .Moving()
                .Rare(),
            T("officer-sale-months", "董事、高管减持后推迟授予", "An officer's sale defers their grant by", Months).Else("0").Moving().Rare()
        ),
        new(
            "before-approval",
            T("class-meetings", "还须经下列类别股东会议通过", "These classes must also pass it at their own meetings", new Several(Words))
                .Hinting("每行一类，如 A、H。", "One to a line, such as A and H.")
        ),
    ];

    private static TermChoice Regime(int year, BlackoutRule rule) =>
        C(
            $"{year}",
            $"{year} 年规则（{rule.AnnualDays}、{rule.QuarterlyDays}、{rule.ForecastDays} 日）",
            $"Those of {year} ({rule.AnnualDays}, {rule.QuarterlyDays} and {rule.ForecastDays} days)"
        ) with
        {
            Spellings = [$"{year}", $"{year}年", $"{year}年度"],
        };

    private static Func<Spot, string?> OfRegime(Func<BlackoutRule, int> days) =>
        section =>
            int.TryParse(section["regime"].Effective, CultureInfo.InvariantCulture, out var year) && BlackoutRule.Regimes.TryGetValue(year, out var rule)
                ? $"{days(rule)}"
                : null;
}
