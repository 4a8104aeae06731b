namespace EquityWorkflows.Files.Tests;

/// <summary>Doubts about ratings, leavers, report dates and prices.</summary>
public class OtherDoubtTests
{
    [Theory]
    [InlineData("2023年限制性股票激励计划2025年度考核结果⏎制表日期：2026年3月1日⏎姓名|入职年份|上年等级|考核等级⏎赵一鸣|2019|B|A", "", "0001 A")]
    [InlineData("姓名|等级|复核后⏎赵一鸣|B|A", "", "? column-ambiguous grade")]
    [InlineData("姓名|考核周期|等级⏎赵一鸣|2024年度|B", "", "? no-rows")]
    [InlineData("姓名|考核期间|等级⏎赵一鸣|2025年下半年|B", "", "? other-period like-B2")]
    [InlineData("姓名|归属档期|等级⏎赵一鸣|2024|B", "", "? column-ambiguous B")]
    [InlineData("考核期间：2024-01-01至2024-12-31⏎姓名|等级⏎赵一鸣|B", "", "? other-period line-1")]
    [InlineData("姓名|等级|审批状态⏎赵一鸣|B|已审批⏎钱二宝|C|申诉中", "like-C3=out", "0001 B")]
    [InlineData("年度|姓名|等级⏎2024|赵一鸣|A⏎|钱二宝|A⏎2025|赵一鸣|B⏎|李四海|C", "", "? blank-below blank-A")]
    [InlineData("年度|姓名|等级⏎2024|赵一鸣|A⏎|钱二宝|A⏎2025|赵一鸣|B⏎|李四海|C", "blank-A=above", "0001 B; 0004 C")]
    [InlineData("姓名|等级⏎赵一鸣|B（调整为C）", "like-B2=in word-B2=C", "0001 C")]
    [InlineData("姓名|等级⏎赵一鸣|优秀⏎钱二宝|优秀", "word-B2=A", "0001 A; 0002 A")]
    [InlineData("部门|姓名|绩效等级|⏎||上半年|全年⏎研发部|赵一鸣|B|A", "", "0001 A")]
    [InlineData("姓名|考核等级|申诉后⏎赵一鸣|B|⏎钱二宝|C|B", "grade=C+B", "0001 B; 0002 B")]
    [InlineData("姓名|考核周期|等级⏎赵一鸣|2025-01-01~2025-12-31|B⏎赵一鸣|2024-01-01~2024-12-31|C", "", "0001 B")]
    [InlineData("姓名|考核等级（预计）⏎赵一鸣|A", "", "? not-final heading-B")]
    public void Ratings_are_this_years_and_final(string table, string choices, string expected) =>
        Assert.Equal(expected, Office.Outcome("ratings", table, choices));

    [Theory]
    [InlineData("2025年度业绩目标完成情况⏎所属单位|业绩完成率(%)⏎华东公司|92⏎华南公司|1.5", "", "华东公司 0.92; 华南公司 0.015")]
    [InlineData("所属单位|业绩完成率（预计）⏎华东公司|92%", "", "? not-final heading-B")]
    [InlineData("2025年度各单位业绩完成情况（预计）⏎所属单位|业绩完成率⏎华东公司|100%", "", "? not-final line-1")]
    [InlineData("所属单位|业绩完成率⏎华东公司|91%⏎注：以上为预测数", "", "? not-final line-3")]
    [InlineData("所属单位|业绩完成率|备注⏎华东公司|92%|⏎华南公司|103%|未经审计", "", "? not-final like-C3")]
    [InlineData("所属单位|业绩完成率(%)⏎华东公司|0.92⏎华南公司|1.03", "", "? percent-ambiguous fractions-B")]
    [InlineData("所属单位|业绩完成率(%)⏎华东公司|0.92⏎华南公司|1.03", "fractions-B=fractions", "华东公司 0.92; 华南公司 1.03")]
    [InlineData("所属单位|进度⏎华东公司|91%", "", "? column-missing attainment")]
    [InlineData("单位名称|完成率|同比增长率⏎华东公司|92.5%|12%", "", "华东公司 0.925")]
    public void A_units_result_is_final_and_on_a_known_scale(string table, string choices, string expected) =>
        Assert.Equal(expected, Office.Outcome("units", Sheets.Paste(table), Office.Reading(choices), Office.WithAReserve().Company));

    [Theory]
    [InlineData("姓名|离职类型|离职原因|申请日期|离职日期|是否交接⏎孙三妹|主动离职|家庭原因|2026-11-01|2026-12-10|否", "", "0003 resignation 2026-12-10")]
    [InlineData("姓名|离职原因|离职日期|最后工作日⏎孙三妹|辞职|2026-12-10|2026-12-31", "", "? column-ambiguous date")]
    [InlineData("姓名|离职原因|离职日期|备注⏎孙三妹|其他|2026-12-10|因病去世", "", "? reasons-disagree row-2")]
    [InlineData("姓名|离职原因|离职日期|流程⏎孙三妹|辞职|2026-12-10|已撤回", "", "? row-status like-D2")]
    [InlineData("姓名|离职原因|离职日期⏎孙三妹|身故|2026-12-10", "row-2=as:died-off-duty", "0003 died-off-duty 2026-12-10")]
    [InlineData("姓名|离职原因|离职日期|备注⏎孙三妹|辞职|2026-12-10|因严重违纪被责令辞职", "", "? reasons-disagree row-2")]
    [InlineData("姓名|离职类型|离职原因|离职日期⏎孙三妹|被动离职|公司裁员|2026-12-10", "", "0003 layoff 2026-12-10")]
    [InlineData("姓名|离职原因|离职日期（预计）⏎孙三妹|辞职|2026-12-31", "", "? not-final heading-C")]
    public void Leavers_have_one_reason_and_one_day(string table, string choices, string expected) =>
        Assert.Equal(expected, Office.Outcome("leavers", table, choices));

    [Theory]
    [InlineData("报告期|首次预约|顺延后⏎2025-12-31|2026-03-20|2026-04-28", "", "? column-ambiguous C")]
    [InlineData("报告期|首次预约|顺延后⏎2025-12-31|2026-03-20|2026-04-28", "C=change-1", "annual 2026-04-28 2026-03-20")]
    [InlineData("报告期|首次预约|备注⏎2025-12-31|2026-03-20|延期至4月28日", "", "? row-status like-C2")]
    [InlineData("股票代码|报告期|首次预约⏎600000|2025-12-31|2026-03-20⏎600001|2026-03-31|2026-04-20", "only-A=2", "annual 2026-03-20")]
    [InlineData("2025年年报预约披露时间⏎股票代码|首次预约时间|一次变更日期⏎600999|2026-03-20|2026-04-28", "", "annual 2026-04-28 2026-03-20")]
    [InlineData("报告类型|披露日期⏎2025年年度报告及2026年第一季度报告|2026-04-28", "row-2=as:both", "annual 2026-04-28; quarterly 2026-04-28")]
    public void A_later_date_of_a_report_is_never_dropped(string table, string choices, string expected) =>
        Assert.Equal(expected, Office.Outcome("reports", table, choices));

    [Theory]
    [InlineData("date,code,open,close,preclose,adjustflag⏎2026-06-01,sh.600000,14,14.35,14.1,3", "", "2026-06-01 14.35")]
    [InlineData("date,code,close,adjustflag⏎2026-06-01,sh.600000,14.35,1", "", "? price-adjusted adjusted")]
    [InlineData("日期|收盘价⏎2026-06-01|81.2345678", "", "? price-adjusted adjusted")]
    [InlineData("日期|收盘价⏎2026-06-01|14.35⏎注：前复权", "", "? price-adjusted line-3")]
    [InlineData("Date|Price⏎12/04/2026|20.4⏎12/03/2026|20.3", "", "? date-ambiguous dates-A")]
    [InlineData("Date|Price⏎12/04/2026|20.4⏎11/30/2026|20.1", "dates-A=month-first", "2026-12-04 20.4; 2026-11-30 20.1")]
    [InlineData("日期|收盘价|开盘价|成交量⏎2026-06-01|14.35|14|100⏎2026-06-02|0.0|0.0|0", "", "2026-06-01 14.35")]
    [InlineData("Stkcd,Trddt,Clsprc⏎证券代码,交易日期,日收盘价⏎没有单位,没有单位,元/股⏎600999,2026-06-01,14.35", "", "2026-06-01 14.35")]
    public void Prices_are_as_traded(string table, string choices, string expected) => Assert.Equal(expected, Office.Outcome("prices", table, choices));
}
