namespace EquityWorkflows.Files;

/// <summary>The product's own template. It holds what 管理办法 arts. 19 to 22 require, and leaves every other term to the plan.</summary>
internal static class StandardAgreement
{
    public static WordFile For(Instrument instrument)
    {
        var (noun, verb, price) = (instrument.Name().Zh, instrument.Release().Zh, instrument.PriceName().Zh);
        var paper = new Manuscript($"{noun}授予协议书（模板）");
        void Add(Look look, params string[] lines) => Array.ForEach(lines, line => paper.Add(look, $"{line}"));
        void Article(string title, params string[] lines)
        {
            paper.Chapter($"{title}");
            Array.ForEach(lines, line => Add(line.StartsWith("{{", StringComparison.Ordinal) ? Look.Flush : Look.BodyText, line));
        }

        Add(Look.Title, "{{公司名称}}", $"{noun}授予协议书");
        Add(Look.Centred, "协议编号：{{协议编号}}");
        Add(Look.Flush, "甲方（公司）：{{公司名称}}", "乙方（激励对象）：{{姓名}}　　工号：{{工号}}", "证件号码：{{证件号码}}　　证券账户：{{证券账户}}");
        Add(Look.BodyText, "依照《上市公司股权激励管理办法》和甲方股东会审议通过的《{{计划名称}}》（以下简称“激励计划”），双方就本次授予约定如下。");
        Article(
            "授予的权益",
            $"甲方以{{{{授予日}}}}为授予日，向乙方授予{noun}{{{{授予数量}}}}{{{{数量单位}}}}（{{{{授予批次}}}}），{price}为每{{{{数量单位}}}}{{{{价格}}}}元。",
            "甲方发生派息、送转股、缩股或配股的，数量和价格按激励计划调整。"
        );
        Article(
            "缴款",
            Payment(instrument),
            "乙方向甲方汇款时，应在附言中写明缴款识别码{{缴款识别码}}，收款账户以甲方的缴款通知为准。",
            "乙方的资金来源应当合法合规。甲方不为乙方提供贷款、担保或其他任何形式的财务资助。"
        );
        Article($"{verb}安排", "{{分期安排}}", $"{verb}前，乙方不得将获授的权益转让、用于担保或偿还债务。");
        Article(
            $"{verb}条件",
            $"除激励计划规定的其他条件外，各期的考核要求如下：",
            "{{考核条件}}",
            $"条件未成就或期限届满仍未{verb}的部分不得递延，由甲方按激励计划{instrument.Forfeiture().Zh}。"
        );
        Article("情况变化", Changes(instrument));
        Article(
            "双方的承诺",
            "甲方承诺，激励计划的信息披露文件不存在虚假记载、误导性陈述或者重大遗漏。",
            "乙方承诺，如因信息披露文件存在上述情形而不符合授予或行使权益的安排，乙方将在该情形被确认后，把由激励计划获得的全部利益返还甲方。",
            "乙方因激励计划取得的收益，应依法缴纳个人所得税，由甲方或其任职单位代扣代缴。",
            "本协议不构成甲方对聘用期限的承诺。"
        );
        Article(
            "特别提示",
            "乙方在获授和行使权益前后买卖甲方股票，应当遵守《中华人民共和国证券法》《中华人民共和国公司法》等规定，不得进行内幕交易或短线交易。"
        );
        Article(
            "其他",
            "激励计划是本协议的组成部分。本协议未约定或与激励计划不一致的，以激励计划为准。因本协议发生争议的，双方先行协商；协商不成的，按激励计划规定的方式解决。",
            "本协议经双方签署，或由乙方在甲方提供的系统中确认后生效。"
        );
        Add(Look.Flush, "\u3000", "甲方（盖章）：　　　　　　　　　　　　乙方（签字）：", "日期：　　　　　　　　　　　　　　　　日期：");
        return paper.ToDocx();
    }

    private static string Payment(Instrument instrument) =>
        instrument switch
        {
            Instrument.Type1 => "乙方应于{{缴款截止日}}或之前缴纳认购款{{价款总额}}元。逾期未缴的部分，视为乙方放弃。",
            Instrument.Type2 => "各期归属条件成就后，乙方应在甲方通知的期限内按授予价格缴款。未缴款的部分不予归属。",
            _ => "各期行权条件成就后，乙方可在行权期内申请行权，并按行权价格缴款；采用自主行权的，通过承办券商行权和缴款。",
        };

    private static string[] Changes(Instrument instrument) =>
        [
            "乙方离职、职务变更，或甲方发生激励计划规定的情形的，已获授的权益按激励计划处理。",
            .. instrument == Instrument.Type1
                ? ["按激励计划应予回购的股票，甲方有权单方办理回购注销，乙方应当配合。股票因质押、冻结或分割而无法回购的，乙方应赔偿甲方由此受到的损失。"]
                : Array.Empty<string>(),
        ];
}
