namespace EquityWorkflows.Files.Tests;

/// <summary>Each row is a table, the choices made about it, and what <see cref="Office.Outcome(string, string, string)"/> gives.</summary>
public class RosterDoubtTests
{
    [Theory]
    [InlineData(
        "序号|工号|姓名|性别|年龄|国籍|部门|人员类别|是否外籍|手机|获授数量|占比|授予价格|认购金额|第一期解除限售|在职状态|备注⏎1|01|张三|男|41|中国|研发|技术|否|13800000001|10000|33%|10|100000|5000|在职|核心技术人员⏎2|02|欧阳小四|女|29|美国|销售|业务|是|13800000002|20000|67%|10|200000|10000|在职|",
        "",
        "张三 10000; 欧阳小四 20000"
    )]
    [InlineData(
        "2026年股票期权与限制性股票激励计划首次授予限制性股票激励对象名单（调整后）⏎姓名|获授数量（万股）⏎张三|18⏎预留部分|2⏎合计|20⏎注：1、上述激励对象不包括独立董事、监事。⏎2、若激励对象离职或放弃，由董事会调整。",
        "",
        "张三 180000"
    )]
    [InlineData("姓名|拟授予数量|实际授予数量⏎张三|10000|10000", "", "张三 10000")]
    [InlineData("姓名|数量|单位⏎张三|18|万股⏎李四|5000|股", "", "张三 180000; 李四 5000")]
    [InlineData("姓名|数量⏎张三|50000⏎单位：万股⏎李四|2", "", "张三 50000; 李四 20000")]
    [InlineData("姓名|获授数量|占本激励计划公告日股本总额的比例⏎张三|10000|0.5%⏎李四|20000|1%", "", "张三 10000; 李四 20000")]
    public void A_clean_roster_raises_no_doubt(string table, string choices, string expected) =>
        Assert.Equal(expected, Office.Outcome("roster", table, choices));

    [Theory]
    [InlineData("姓名|获授数量|董事会核定⏎张三|10000|6000", "", "? column-ambiguous shares")]
    [InlineData("姓名|获授数量|董事会核定⏎张三|10000|6000", "shares=C", "张三 6000")]
    [InlineData("姓名|获授数量|董事会核定⏎张三|10000|6000", "C=none", "张三 10000")]
    [InlineData("姓名|获授数量|⏎张三|10000|⏎李四|10000|8000", "", "? column-ambiguous shares")]
    [InlineData("姓名|获授股票期权数量⏎张三|10000", "", "? other-batch heading-B")]
    [InlineData("姓名|调整前获授数量⏎张三|10000", "", "? not-final heading-B")]
    [InlineData("姓名|数量|姓名|数量⏎张三|10000|王五|30000⏎李四|20000||⏎合计|60000", "", "? several-tables panels")]
    [InlineData("姓名|数量|姓名|数量⏎张三|10000|王五|30000⏎李四|20000||⏎合计|60000", "panels=*", "张三 10000; 李四 20000; 王五 30000")]
    [InlineData("姓名|限制性股票数量|股票期权数量⏎张三|10000|5000⏎李四|-|8000", "shares=B unlisted=out", "张三 10000")]
    public void Another_column_that_could_be_the_shares_is_asked_about(string table, string choices, string expected) =>
        Assert.Equal(expected, Office.Outcome("roster", table, choices));

    [Theory]
    [InlineData("伙伴|团队|额度⏎张三|研发|18000", "", "? table-not-found name, table-not-found shares")]
    [InlineData("伙伴|团队|额度⏎张三|研发|18000", "name=A shares=C", "张三 18000")]
    [InlineData("名单⏎伙伴,额度⏎张三,1.8", "A=name B=shares unit-B=万股", "张三 18000")]
    [InlineData("张三|18000⏎李四|2000", "name=A shares=B", "张三 18000; 李四 2000")]
    [InlineData("姓名|数量⏎张三|18000", "row-9=out", "? choice-unknown")]
    [InlineData("姓名|甲|乙⏎张三|18000|9000", "shares=C B=shares", "? choice-unknown")]
    public void Unknown_headings_are_one_step_from_imported(string table, string choices, string expected) =>
        Assert.Equal(expected, Office.Outcome("roster", table, choices));

    [Theory]
    [InlineData("姓名|数量|流程状态⏎张三|10000|已确认⏎李四|20000|冻结", "", "? row-status like-C3")]
    [InlineData("姓名|数量|是否放弃⏎张三|10000|否⏎李四|20000|是⏎合计|30000", "like-C3=out", "张三 10000")]
    [InlineData("姓名|数量|备注⏎张三|10000|⏎李四|20000|实际认购5000股", "", "? row-status like-C3")]
    [InlineData("姓名|数量|批次⏎张三|10000|甲⏎李四|20000|乙", "", "? rows-mixed only-C")]
    [InlineData("姓名|数量|批次⏎张三|10000|甲⏎李四|20000|乙", "only-C=3", "李四 20000")]
    [InlineData("姓名|数量⏎一、首次授予⏎张三|10000⏎二、预留授予⏎（一）董事⏎李四|20000", "line-4=out", "张三 10000")]
    [InlineData("姓名|数量⏎张三|10000⏎李四|20000⏎注：李四已于上月离职。", "line-4=out", "张三 10000")]
    [InlineData("姓名|数量⏎张三|10000⏎核心技术及业务人才|200000", "", "? group-not-listed row-3")]
    [InlineData("姓名|数量⏎张三|10000⏎乌兰其其格|20000", "row-3=in", "张三 10000; 乌兰其其格 20000")]
    [InlineData("姓名|数量⏎张三|10000/8000", "", "? two-figures cell-B2")]
    [InlineData("姓名|数量⏎张三|180⏎李四|120", "", "? far-from-record far")]
    [InlineData("姓名|数量⏎张三|180⏎李四|120", "unit-B=万股", "张三 1800000; 李四 1200000")]
    [InlineData("批次|姓名|数量⏎首次授予|张三|10000⏎预留授予|李四|20000⏎|王五|30000", "blank-A=above like-A3=out", "张三 10000")]
    [InlineData("姓名|数量⏎张三|24万⏎李四|18⏎王五|25000", "", "? measure-ambiguous cell-B3")]
    public void What_qualifies_a_row_is_asked_about(string table, string choices, string expected) =>
        Assert.Equal(expected, Office.Outcome("roster", table, choices));

    [Theory]
    [InlineData(
        "序号 姓名 职务⏎获授的限制性股票⏎数量（万股）⏎占授予总量的⏎比例⏎1 张 三 董事 18.00 90.00%⏎2 李四 经理 2.00 10.00%⏎合计（2 人） 20.00 100.00%",
        "",
        "张三 180000; 李四 20000"
    )]
    [InlineData("序号 姓名 职务 获授数量⏎1 张三 董事 10,000⏎2 李四 经理 20,000⏎3 王五 30,000", "", "? row-uneven uneven")]
    [InlineData("序号 姓名 职务 获授数量⏎1 张三 董事 10,000⏎2 李四 经理 20,000⏎3 王五 30,000", "uneven=in", "张三 10000; 李四 20000; 王五 30000")]
    [InlineData("姓名|职务|获授数量⏎（万股）|占比⏎张三|董事、⏎总经理|18|90%⏎李四|经理|2|10%", "", "张三 180000; 李四 20000")]
    [InlineData(
        "姓名 职务 获授数量 占比⏎张三 董事 10,000 1%⏎李四 财务总监、董事会⏎秘书 20,000 2%⏎王五 骨干 30,000 3%",
        "uneven=in",
        "张三 10000; 李四 20000; 王五 30000"
    )]
    [InlineData("序号 姓名 职务 获授数量（万股） 占比⏎一、董事⏎1 张三 董事 18.00 90%⏎2 李四 经理 2.00 10%", "", "张三 180000; 李四 20000")]
    [InlineData("序号 姓名 职务 获授数量⏎1 张三 董事 10,000⏎小计 10,000⏎2 WANG DAVID 经理 20,000⏎小计 20,000⏎合计 30,000", "", "张三 10000; WANG DAVID 20000")]
    public void A_table_from_a_PDF_or_Word_is_put_together_again(string table, string choices, string expected) =>
        Assert.Equal(expected, Office.Outcome("roster", table, choices));

    [Fact]
    public void An_id_without_its_zeros_is_the_known_persons_if_the_name_agrees()
    {
        var roster = (SetRoster)Office.Command("roster", Sheets.Paste("工号|姓名|获授数量⏎1|赵一鸣|10000⏎2|周五|10000⏎000003|孙三妹|10000"), Office.Reading());

        Assert.Equal(["0001", "2", "0003"], roster.People.Select(line => line.Id));
    }
}
