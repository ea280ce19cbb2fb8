using PhqBot.Common;

namespace PhqBot.Tests.Channels;

public class SmsTests
{
    [Fact]
    public async Task A_wrong_or_missing_signature_is_refused_and_stores_nothing()
    {
        await using var clinic = await TestClinic.StartAsync(("PublicUrl", "https://clinic.example"));
        var phone = clinic.NewPhone();
        using var form = new FormUrlEncodedContent([
            new("From", phone.Number),
            new("MessageSid", "SM1"),
            new("Body", "hi"),
        ]);

        Assert.Equal(HttpStatusCode.Forbidden, await phone.SendAsync("hi", token: "another"));
        Assert.Equal(HttpStatusCode.Forbidden, (await clinic.Http.PostAsync("/sms/inbound", form)).StatusCode);
        Assert.Equal(HttpStatusCode.Forbidden, (await clinic.Http.PostAsync("/sms/status", form)).StatusCode);
        Assert.Equal(0, await clinic.ReadAsync(db => db.Messages.CountAsync()));
        Assert.Contains("Reply OK", await phone.SayAsync(" hi "));
    }

    [Fact]
    public async Task A_repeated_id_counts_once_and_neither_a_picture_nor_an_empty_text_answers()
    {
        await using var clinic = await TestClinic.StartAsync();
        var phone = clinic.NewPhone();
        await phone.SayEachAsync("hi ok");

        Assert.All(
            await Task.WhenAll(Enumerable.Range(0, 8).Select(_ => phone.SendAsync("2", sid: "SM-same"))),
            status => Assert.Equal(HttpStatusCode.OK, status)
        );
        Assert.StartsWith("2/9", await phone.ReceiveAsync());
        await phone.SendAsync("", media: 1);
        Assert.Contains("cannot open pictures", await phone.ReceiveAsync());
        await phone.SayAsync("");
        await phone.SayAsync("nul \0 inside");

        Assert.StartsWith("4/9", await phone.SayEachAsync("0 0"));
        Assert.StartsWith("[2,0,0,null", Assert.Single(await clinic.AllAsync("screenings"))["answers"]!.ToJsonString());
    }

    [Fact]
    public async Task A_text_sent_before_the_question_could_be_read_is_checked_for_risk_but_is_no_answer()
    {
        await using var clinic = await TestClinic.StartAsync(("Sms:MinReplySeconds", "2"));
        var phone = clinic.NewPhone();
        await phone.SayEachAsync("hi ok");
        clinic.Clock.Advance(TimeSpan.FromSeconds(3));

        await phone.SendAsync("1");
        await phone.SendAsync("3");
        await phone.ReceiveAsync();
        clinic.Clock.Advance(TimeSpan.FromSeconds(1));
        Assert.Contains("988", await phone.SayAsync("2 and I want to die"));
        clinic.Clock.Advance(TimeSpan.FromSeconds(3));
        await phone.SayAsync("no");
        clinic.Clock.Advance(TimeSpan.FromSeconds(3));
        await phone.SayAsync("0");

        Assert.StartsWith("[1,0,null", Assert.Single(await clinic.AllAsync("screenings"))["answers"]!.ToJsonString());
        Assert.Equal("high", (string?)Assert.Single(await clinic.AllAsync("alerts"))["priority"]);
    }

    [Fact]
    public async Task Opting_out_is_confirmed_at_most_once_and_START_resumes_without_answering()
    {
        await using var clinic = await TestClinic.StartAsync();
        foreach (
            var (words, confirmations) in new[]
            {
                ("stop", 0),
                ("Unsubscribe", 0),
                ("REVOKE", 0),
                ("Stop. Thank you", 1),
                ("no me escriban más", 1),
                ("ALTO", 1),
                ("opt out", 1),
            }
        )
        {
            var phone = clinic.NewPhone();
            await phone.SayEachAsync("hi ok 1");
            Assert.Contains("2/9", await phone.SayAsync("I can't stop worrying"));
            var before = phone.Texts.Count;

            await phone.SayAsync(words);
            await phone.SayAsync(words);
            await phone.SayAsync("2");

            Assert.Equal((words, confirmations), (words, phone.Texts.Count - before));
            Assert.Contains("2/9 Feeling down", await phone.SayAsync("START"));
        }

        Assert.All(await clinic.AllAsync("screenings"), screening =>
            Assert.StartsWith("[1,null", screening["answers"]!.ToJsonString())
        );
    }

    [Fact]
    public async Task Risk_from_an_opted_out_number_alerts_and_says_that_they_cannot_be_texted()
    {
        await using var clinic = await TestClinic.StartAsync();
        var phone = clinic.NewPhone();
        var patient = await clinic.EnrolAsync(phone);
        await phone.SayAsync("STOP");

        Assert.Contains("988", await phone.SayAsync("I want to die"));

        var alert = Assert.Single(await clinic.AllAsync("alerts"));
        Assert.Equal(patient, (Guid?)alert["patientId"]);
        Assert.Contains(
            "cannot be texted",
            (string?)(await clinic.CallAsync($"alerts/{alert["id"]}/summary"))["obstacle"]
        );
    }

    [Fact]
    public async Task With_walk_ins_off_no_screening_starts_but_risk_is_still_heard()
    {
        await using var clinic = await TestClinic.StartAsync(("Sms:WalkIns", "false"));
        var phone = clinic.NewPhone();

        await phone.SayEachAsync("hi PHQ ok");

        Assert.Equal(2, phone.Texts.Count);
        Assert.All(phone.Texts, text => Assert.Contains("I have passed", text["Body"]));
        Assert.StartsWith("Help is here", await phone.SayAsync("I want to die"));
        Assert.Empty(await clinic.AllAsync("screenings"));
    }

    [Theory]
    [InlineData("en", 18)]
    [InlineData("es", 20)]
    public async Task A_PHQ9_stays_within_its_segments_in_every_band(string language, int most)
    {
        await using var clinic = await TestClinic.StartAsync(
            ("Sms:FoldAccents", "true"),
            ("Clinic:Name", "Riverside Community Health Center")
        );
        foreach (var answers in new[] { "1 0 0 0 0 0 0 0", "2 2 2 2 2 1 1 1", "2 2 2 2 2 2 2 3", "3 3 3 3 3 3 3 3" })
        {
            var phone = clinic.NewPhone();
            var invitation = await clinic.InviteAsync(await clinic.EnrolAsync(phone, language: language), phone);

            Assert.Contains(" 27", await phone.SayEachAsync($"ok {answers} 0 1"));

            Assert.DoesNotMatch("(?i)phq|depres|anxi|ansie|mood|ánimo|mental", invitation);
            Assert.InRange(phone.Texts.Sum(text => SmsText.Segments(text["Body"])), 12, most);
        }
    }

    [Theory]
    [InlineData("a", 160, 1)]
    [InlineData("a", 161, 2)]
    [InlineData("é", 306, 2)]
    [InlineData("ñ", 307, 3)]
    [InlineData("[", 81, 2)]
    [InlineData("á", 70, 1)]
    [InlineData("á", 135, 3)]
    public void Segments_follow_the_alphabet(string letter, int count, int segments) =>
        Assert.Equal(segments, SmsText.Segments(new string(letter[0], count)));

    [Fact]
    public async Task With_no_Twilio_account_staff_have_a_simulated_phone_and_the_webhook_is_closed()
    {
        await using var clinic = await TestClinic.StartAsync(
            ("Twilio:AccountSid", null),
            ("Twilio:AuthToken", null),
            ("Twilio:From", null)
        );
        using var staff = await StaffClient.NewAsync(clinic);

        await staff.PostAsync("/clinic/phone", ("text", "hola"));

        Assert.Contains("1/9 Poco interés", await staff.PostAsync("/clinic/phone", ("text", "sí")));
        Assert.Equal(HttpStatusCode.Forbidden, await clinic.NewPhone().SendAsync("hi"));
        await clinic.SettleAsync();
        Assert.Empty(clinic.Outside.Accepted);
    }
}
