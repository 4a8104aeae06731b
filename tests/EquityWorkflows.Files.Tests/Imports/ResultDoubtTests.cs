namespace EquityWorkflows.Files.Tests;

/// <summary>Results as annual reports and data terminals give them.</summary>
public class ResultDoubtTests
{
    [Theory]
    [InlineData(
        "报表日期|20251231|20250930|20241231⏎单位|元|元|元⏎一、营业总收入|15.1亿|9亿|12.1亿⏎营业收入|15亿|9亿|12亿",
        "",
        "2025 revenue 1500000000; 2024 revenue 1200000000"
    )]
    [InlineData(
        "报告日期,2025-12-31,2025-06-30⏎营业收入(万元),150000,70000⏎净利润(万元),16000,1⏎归属于母公司所有者的净利润(万元),15000,1",
        "",
        "2025 revenue 1500000000; 2025 net-profit 150000000"
    )]
    [InlineData(
        "ts_code,ann_date,end_date,total_revenue,revenue,n_income,n_income_attr_p⏎600000.SH,20260420,20251231,1510000000,1500000000,160000000,150000000⏎600000.SH,20251020,20250930,9,9,1,1",
        "",
        "2025 revenue 1500000000; 2025 net-profit 150000000"
    )]
    [InlineData("合并利润表⏎2025年1—12月⏎项目|附注|本期发生额|上期发生额⏎营业收入|七、1|15亿|12亿", "", "2025 revenue 1500000000; 2024 revenue 1200000000")]
    [InlineData("项目|本期金额|上期金额⏎营业收入|15亿|12亿", "year=2025", "2025 revenue 1500000000; 2024 revenue 1200000000")]
    [InlineData("项目|2025年||2024年|⏎|合并|母公司|合并|母公司⏎营业收入|15亿|6亿|12亿|5亿", "", "2025 revenue 1500000000; 2024 revenue 1200000000")]
    [InlineData(
        "2025 年 2024 年 本年比上年增减⏎营业收入（元） 1,500,000,000.00 1,200,000,000.00 25.00%⏎归属于上市公司股东的扣除非经常性⏎损益的净利润（元） 140,000,000.00 110,000,000.00 27.27%",
        "",
        "2025 revenue 1500000000; 2024 revenue 1200000000; 2025 recurring-profit 140000000; 2024 recurring-profit 110000000"
    )]
    [InlineData("项目|今年数⏎主营收入|15亿", "A=metric B=2025 row-2=as:revenue", "2025 revenue 1500000000")]
    [InlineData("编制日期：2026年3月31日⏎2025年12月⏎项目|本年累计金额⏎营业收入|15亿", "", "2025 revenue 1500000000")]
    [InlineData(
        "单位：万元⏎项目|2025年⏎营业收入|150000⏎其他（金额以元列示）⏎项目|2025年⏎股份支付费用|8600000",
        "",
        "2025 revenue 1500000000; 2025 share-based-expense 8600000"
    )]
    [InlineData("单位：千元 币种：人民币⏎项目|2025年（人民币）⏎营业收入|1500000", "", "2025 revenue 1500000000")]
    [InlineData("项目|2025年⏎营业收入|150000⏎上表各数均用万元", "", "2025 revenue 1500000000")]
    [InlineData(
        "项目 附注 2025年度⏎一、营业总收入 1,510,000,000.00⏎其中：营业收入 七、61 1,500,000,000.00⏎利息收入 10,000,000.00",
        "",
        "2025 revenue 1500000000"
    )]
    [InlineData("年度|营业收入||净利润|⏎|目标值|实际值|目标值|实际值⏎2025|13亿|15亿|1亿|2亿", "", "2025 revenue 1500000000; 2025 net-profit 200000000")]
    [InlineData(
        "公司是否需追溯调整或重述以前年度会计数据⏎□是 √否⏎2025 年 2024 年 本年比上年增减⏎营业收入（元） 1,500,000,000.00 1,200,000,000.00 25.00%",
        "",
        "2025 revenue 1500000000; 2024 revenue 1200000000"
    )]
    [InlineData("指标|2024年|2025年目标值|2025年完成值⏎营业收入|12亿|13亿|15亿", "", "2024 revenue 1200000000; 2025 revenue 1500000000")]
    [InlineData("指标|2024年实际数|2025年金额⏎营业收入|12亿|15亿", "", "2024 revenue 1200000000; 2025 revenue 1500000000")]
    public void The_restated_attributable_figures_of_whole_years_are_taken(string table, string choices, string expected) =>
        Assert.Equal(expected, Office.Outcome("results", table, choices));

    [Theory]
    [InlineData("项目|2025年（预计）⏎营业收入|15亿", "", "? not-final heading-B")]
    [InlineData("项目|2025年（某口径）⏎营业收入|15亿", "", "? not-final heading-B")]
    [InlineData("2025年半年度主要数据⏎项目|2025年⏎营业收入|15亿", "", "? other-period line-1")]
    [InlineData("项目|2025年⏎营业收入|15亿⏎注：以上数据未经审计。", "", "? not-final line-3")]
    [InlineData("合并利润表⏎项目|2025年⏎营业收入|15亿⏎母公司利润表⏎项目|2025年⏎营业收入|6亿", "line-4=out", "2025 revenue 1500000000")]
    [InlineData("项目|2025年|2024年⏎营业收入|15亿|12亿⏎|第一季度|第二季度⏎净利润|1亿|2亿", "line-3=out", "2025 revenue 1500000000; 2024 revenue 1200000000")]
    [InlineData("项目|2025年⏎净利润|1.6亿⏎少数股东损益|0.1亿", "", "? not-attributable row-2")]
    [InlineData("项目|2025年⏎营业收入|150000", "", "? far-from-record far")]
    [InlineData("项目|2025年⏎净资产收益率|12.5", "percent-B=in", "2025 roe 0.125")]
    [InlineData("编制单位：示例股份|2025年9月⏎项目|本年累计金额|上年同期金额⏎营业收入|11亿|9亿", "year=2025", "? other-period line-1")]
    [InlineData("项目|2025年⏎营业收入（境内）|11亿", "", "? not-final row-2")]
    [InlineData("项目|2025年⏎营业收入|15亿⏎股份支付费用|860亿", "", "? far-from-record far")]
    [InlineData("公司|指标|年度|数值⏎本公司|营业收入|2024|12亿⏎|营业收入|2025|15亿", "", "? blank-below blank-A")]
    [InlineData("指标|2024年|当期实绩⏎营业收入|12亿|15亿", "", "? column-ambiguous C")]
    [InlineData("2025年12月⏎项目|本期金额⏎营业收入|1.5亿", "", "? other-period heading-B")]
    [InlineData("2025年12月⏎项目|本期金额|本年累计金额⏎营业收入|1.5亿|15亿", "", "2025 revenue 1500000000")]
    [InlineData("指标|2024年基数|2025年实际值⏎营业收入|12亿|15亿", "", "? column-ambiguous B")]
    [InlineData("项目|2025年|2024年⏎净资产收益率（%）|0.125|0.11", "", "? percent-ambiguous fractions-2")]
    [InlineData("项目|2025年|2024年⏎净资产收益率（%）|0.5|11", "", "2025 roe 0.005; 2024 roe 0.11")]
    [InlineData("项目|2026年E|2025年A⏎营业收入（亿元）|13.2|11", "", "2025 revenue 1100000000")]
    public void What_qualifies_a_result_is_asked_about(string table, string choices, string expected) =>
        Assert.Equal(expected, Office.Outcome("results", table, choices));
}
