namespace PhqBot.Tests.Patients;

public class ErasedOptOutTests
{
    [Theory]
    [InlineData("STOP")]
    [InlineData("please stop texting me")]
    public async Task Someone_who_opted_out_and_was_erased_is_not_texted_on_a_new_record_until_they_say_start(
        string words
    )
    {
        await using var clinic = await TestClinic.StartAsync();
        var phone = clinic.NewPhone();
        var first = await clinic.EnrolAsync(phone);
        await phone.SayAsync(words);
        await clinic.CallAsync($"patients/{first}", method: HttpMethod.Delete);
        Assert.False(await clinic.ReadAsync(db => db.Conversations.AnyAsync()));

        var second = await clinic.EnrolAsync(phone);
        using var staff = await StaffClient.NewAsync(clinic);
        Assert.Contains(
            "opted out",
            await staff.PostAsync($"/clinic/patients/{second}/ask?handler=Send", ("instruments", "phq-9"))
        );
        Assert.Equal("", await phone.ReceiveAsync());

        await phone.SayAsync("START");
        Assert.False(await clinic.ReadAsync(db => db.Conversations.AnyAsync(chat => chat.OptedOut)));
        Assert.False(await clinic.ReadAsync(db => db.ErasedOptOuts.AnyAsync()));
    }
}
