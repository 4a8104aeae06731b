namespace EquityWorkflows.Domain;

internal static class PeopleWords
{
    public static Text NameChanged(string id, string was, string now) =>
        new($"工号 {id} 原为 {was}，现写作 {now}。", $"The id {id} was {was}, and is now given as {now}.");

    public static Text ByNameAlone(string name) =>
        new($"{name} 仅凭姓名被认作已登记的同名者。", $"{name} is taken for the person of that name on record, by the name alone.");

    public static Text AddressChanged(string was, string now) =>
        new(
            $" 的邮箱原为 {was}，本名单写作 {now}。以日期在后者为准；须经确认的，确认后才生效。",
            $" had the address {was}, and this roster gives {now}. That of the later day holds, once confirmed where it must be."
        );

    public static Text HeirsAddressUnused(string email) =>
        new(
            $" 的权益按各计划的规定不涉及继承，故未启用继承人邮箱 {email}。如应由继承人接手，请修改其邮箱。",
            $" leaves nothing to heirs under the plans' rules, so the heir's address {email} is not used. If the heir is to take over, change the address."
        );

    public static Text PerhapsAnHeirs(string? email) =>
        new($" 的身故记录已冲销，请核对邮箱 {email} 是否属于本人。", $" is no longer on record as dead. Check that the address {email} is their own.");

    public static Text NoHeirNow(string? email) =>
        new($" 已无继承人，为继承人填写的邮箱 {email} 不再适用。", $" has no heir now, so the address {email} that was given for one no longer holds.");

    public static Text SharedAddress(string? email, int count, Text who) =>
        new(
            $"有 {count} 人（{who.Zh}）填写了同一邮箱 {email}；该邮箱对谁生效，就可查看谁的页面。",
            $"{email} was given as the address of {count} people ({who.En}). It opens the page of each for whom it is in force."
        );

    public static Text RatedTwice(int year) =>
        new($" 的两条记录 {year} 年考核结果不同，请重新登记。", $" has two different ratings for {year}. Record the right one again.");
}
