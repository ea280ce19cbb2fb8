using PhqBot.Conversations;
using PhqBot.Core.Dialog;

namespace PhqBot.Tests.Conversations;

public class MissedOrderTests
{
    [Fact]
    public async Task A_new_answer_does_not_overtake_a_missed_reply_to_item_9()
    {
        await using var clinic = await new TestClinic(postgres: false).RunAsync();
        var (other, phone, outage) = (clinic.NewPhone(), clinic.NewPhone(), clinic.Get<StorageOutage>());
        await phone.ReachItemNineAsync();
        outage.Missed([new(Channel.Sms, other.Number, "SM1", new Input.Message("hi"), "hi"), new(Channel.Sms, phone.Number, "SM2", new Input.Message("2"), "2")], new IOException());

        // The watch has begun to store them when the next text comes.
        var gate = new TaskCompletionSource();
        var held = clinic.Database.WriteAsync(_ => gate.Task);
        var (watch, next) = (outage.RecoverAsync(), phone.SendAsync("0"));
        await Task.Delay(300);
        gate.SetResult();
        await Task.WhenAll(held, watch, next);

        Assert.Equal(Priority.High, (await clinic.ReadAsync(db => db.Alerts.SingleAsync())).Priority);
    }
}
